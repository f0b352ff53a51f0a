package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder in which files are written until they are whole. It is the only kind that is deleted with all it holds. */
public record Scratch(Path path) implements AutoCloseable {
    private static final Pattern NAME =
            Pattern.compile("\\.partial-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    public static Scratch in(Path parent) throws IOException {
        return new Scratch(Files.createDirectories(parent.resolve(".partial-" + UUID.randomUUID())));
    }

    /** Removes those that killed processes have left. Only for a process that has the parent to itself. */
    static void sweep(Path parent) throws IOException {
        for (Path entry : StudyFolder.list(parent)) {
            if (NAME.matcher(StudyFolder.nameOf(entry)).matches()) {
                new Scratch(entry).close();
            }
        }
    }

    List<Path> files() throws IOException {
        try (Stream<Path> entries = Files.walk(path)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Override
    public void close() throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> entries = Files.walk(path)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
        }
    }
}
