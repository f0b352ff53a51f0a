package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;

/**
 * The runs of a compact study, as they were when its files were read. Shard i appends to {@code runs/compact-i.bin},
 * and a process that is no shard to number 0. A run is found by its identity, so none is ever renumbered.
 */
public final class CompactRuns {
    private static final Pattern NAME = Pattern.compile("compact-(0|[1-9]\\d{0,6})\\.bin");

    private final StudyFolder folder;
    private final Map<RecordFile, List<CompactRun>> byFile = new LinkedHashMap<>();
    private final Map<Identity, CompactRun> byIdentity = new LinkedHashMap<>();

    /** Takes a file's records in order. A run whose basis or point is lost cannot be read. */
    private static final class Reading implements Predicate<byte[]> {
        final List<CompactRun> runs = new ArrayList<>();
        private final Map<String, CompactPoint> points = new HashMap<>();
        private @Nullable CompactBasis basis;

        @Override
        public boolean test(byte[] content) {
            ByteBuffer in = ByteBuffer.wrap(content);
            int kind = in.getInt();
            if (kind == CompactBasis.KIND) {
                basis = new CompactBasis(content);
                points.clear();
                return true;
            }
            if (basis == null || basis.id() != in.getInt()) {
                return false;
            }
            if (kind == CompactPoint.KIND) {
                var point = new CompactPoint(basis, content);
                points.put(point.digest(), point);
                return true;
            }
            CompactPoint point = points.get(CompactRun.digestOf(content));
            return point != null && runs.add(new CompactRun(point, content));
        }
    }

    public CompactRuns(StudyFolder folder) throws IOException {
        this.folder = folder;
        for (Path file : files(folder)) {
            var reading = new Reading();
            byFile.put(RecordFile.read(file, reading), reading.runs);
            reading.runs.forEach(
                    run -> byIdentity.merge(run.identity(), run, (first, later) -> first.hasFailed() ? later : first));
        }
    }

    /** Without the failures, and each identity once. */
    public List<CompactRun> made() {
        return byIdentity.values().stream().filter(run -> !run.hasFailed()).toList();
    }

    /** The run that has this number now, or else its failure. */
    public Optional<CompactRun> find(Roster roster, int number) {
        Roster.Point point = roster.points().get(number % roster.points().size());
        long seed = point.firstSeed() + number / roster.points().size();
        return point.digests().stream()
                .map(digest -> byIdentity.get(new Identity(digest, seed)))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(CompactRun::hasFailed));
    }

    /** Names each damaged file. */
    public List<String> damage() {
        return byFile.keySet().stream()
                .filter(file -> file.damagedAt().isPresent())
                .map(file -> folder.root().relativize(file.path()) + " is damaged from byte "
                        + file.damagedAt().getAsLong())
                .toList();
    }

    /** Rewrites the files that hold any of these runs, without them and without failures. */
    public void delete(Set<Identity> unwanted) throws IOException {
        byIdentity.keySet().removeAll(unwanted);
        for (Map.Entry<RecordFile, List<CompactRun>> file : List.copyOf(byFile.entrySet())) {
            if (file.getValue().stream().anyMatch(run -> unwanted.contains(run.identity()))) {
                rewrite(
                        file.getKey(),
                        file.getValue().stream()
                                .filter(run -> !run.hasFailed() && !unwanted.contains(run.identity()))
                                .toList());
            }
        }
    }

    /** Mends the files that no other process can be writing: a shard's own, or for shard 0 all of them. */
    public CompactWriter openFor(int shard) throws IOException {
        Path own = folder.runs().resolve("compact-" + shard + ".bin");
        if (FileKeeper.exists(own) && !Files.isRegularFile(own)) {
            throw new InputException(own + ": is no file, and Roadwave needs its name for one. Move it, and try again");
        }
        for (Map.Entry<RecordFile, List<CompactRun>> entry : List.copyOf(byFile.entrySet())) {
            RecordFile file = entry.getKey();
            boolean isOwn = file.path().equals(own);
            // What a link leads to may belong to another study.
            if ((file.damagedAt().isPresent() && (isOwn || shard == 0)) || (isOwn && Files.isSymbolicLink(own))) {
                rewrite(file, entry.getValue());
            } else if (isOwn && Files.size(own) > file.wholeBytes()) {
                try (FileChannel channel = FileChannel.open(own, StandardOpenOption.WRITE)) {
                    channel.truncate(file.wholeBytes());
                }
            }
        }
        return new CompactWriter(own);
    }

    private static List<Path> files(StudyFolder folder) throws IOException {
        return StudyFolder.list(folder.runs()).stream()
                .filter(file -> NAME.matcher(StudyFolder.nameOf(file)).matches() && Files.isRegularFile(file))
                .toList();
    }

    /** Damage may be someone's work, so such a file is set aside. */
    private void rewrite(RecordFile file, List<CompactRun> kept) throws IOException {
        boolean isOwn = file.damagedAt().isEmpty() && !Files.isSymbolicLink(file.path());
        byFile.remove(file);
        if (kept.isEmpty() && isOwn) {
            folder.keeper().delete(file.path());
            return;
        }
        try (var scratch = Scratch.in(folder.runs())) {
            Path fresh = Files.write(scratch.path().resolve("runs"), RecordFile.title());
            try (var writer = new CompactWriter(fresh)) {
                for (CompactRun run : kept) {
                    writer.copy(run);
                }
            }
            var rewritten = new RecordFile(file.path(), Files.size(fresh), OptionalLong.empty());
            folder.keeper().place(fresh, file.path(), isOwn);
            byFile.put(rewritten, kept);
        }
    }
}
