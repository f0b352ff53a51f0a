package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Replaces and deletes a study's files, and counts them. Whatever is in the way and is not as Roadwave wrote it may be
 * someone's work, so it is moved to {@code set-aside}.
 */
public final class FileKeeper {
    private static final String SET_ASIDE = "set-aside";

    private final Path root;
    private final List<Path> setAside = new ArrayList<>();
    private final List<Path> runsSetAside = new ArrayList<>();
    private int deleted;
    private int replaced;

    FileKeeper(Path root) {
        this.root = root;
    }

    /** Tells what has happened since the last call: {@code notes} what was set aside, {@code counts} the rest. */
    public synchronized void account(Consumer<String> counts, Consumer<String> notes) {
        if (deleted + replaced > 0) {
            String done = deleted == 0
                    ? "Replaced " + replaced
                    : "Deleted " + deleted + (replaced == 0 ? "" : " and replaced " + replaced);
            counts.accept(done + " file(s) that Roadwave had written");
        }
        if (!setAside.isEmpty()) {
            notes.accept(setAside.size() + " file(s) were in the way, and are not known to be as Roadwave wrote them."
                    + " They are kept in " + root.resolve(SET_ASIDE) + ": "
                    + Listing.of(setAside.stream().map(Path::toString).toList(), ", "));
        }
        if (!runsSetAside.isEmpty()) {
            notes.accept(runsSetAside.size() + " damaged run(s) have no checksums, or may be another version's."
                    + " They are kept whole in " + root.resolve(SET_ASIDE) + ": "
                    + Listing.of(runsSetAside.stream().map(Path::toString).toList(), ", "));
        }
        runsSetAside.clear();
        deleted = 0;
        replaced = 0;
        setAside.clear();
    }

    static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Whether putting a fresh file in the place of another loses nothing, as when that is a cut copy of it. */
    static boolean contains(Path fresh, Path other) throws IOException {
        if (!Files.isRegularFile(other, LinkOption.NOFOLLOW_LINKS) || !Files.isRegularFile(fresh)) {
            return false;
        }
        long mismatch = Files.mismatch(fresh, other);
        return mismatch < 0 || mismatch == Files.size(other);
    }

    /** In one step, so that no reader or crash sees half of a file. */
    synchronized void place(Path fresh, Path target, boolean isOwn) throws IOException {
        if (exists(target)) {
            if (isOwn || contains(fresh, target)) {
                replaced++;
            } else {
                setAside(target);
            }
        }
        try {
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            // The target's folder is a link to another disk.
            Files.move(fresh, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    synchronized void delete(Path ownFile) throws IOException {
        Files.delete(ownFile);
        deleted++;
    }

    synchronized void setAside(Path path) throws IOException {
        setAside.add(moveAside(path));
    }

    synchronized void setAsideRun(Path runFolder) throws IOException {
        runsSetAside.add(moveAside(runFolder));
    }

    /** Where a file of this name has been set aside. */
    List<Path> copiesOf(String name) throws IOException {
        Path aside = root.resolve(SET_ASIDE);
        return Stream.concat(
                        Stream.of(aside),
                        StudyFolder.list(aside).stream()
                                .filter(copy -> StudyFolder.nameOf(copy).matches("\\d+")))
                .map(copy -> copy.resolve(name))
                .filter(Files::isRegularFile)
                .toList();
    }

    private Path moveAside(Path path) throws IOException {
        Path name = root.relativize(path);
        Path target = root.resolve(SET_ASIDE).resolve(name);
        for (int copy = 2; exists(target); copy++) {
            target = root.resolve(SET_ASIDE).resolve(String.valueOf(copy)).resolve(name);
        }
        StudyFolder.makeFolder(Objects.requireNonNull(target.getParent()));
        Files.move(path, target);
        return root.resolve(SET_ASIDE).relativize(target);
    }

    static void deleteIfEmpty(Path folder) throws IOException {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && StudyFolder.list(folder).isEmpty()) {
            Files.delete(folder);
        }
    }
}
