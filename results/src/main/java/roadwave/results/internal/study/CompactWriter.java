package roadwave.results.internal.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Appends runs to one file of a compact study, each after the records that it is read with. */
public final class CompactWriter implements AutoCloseable {
    private final Path file;
    private final Map<String, CompactPoint> points = new HashMap<>();
    private @Nullable OutputStream out;
    private @Nullable CompactBasis basis;
    private boolean basisHasRun;

    /** After a failed write, another would leave a cut record in the middle of the file. */
    private @Nullable IOException fault;

    /** The file must be missing, or end with a whole record. It is not touched before the first run. */
    CompactWriter(Path file) {
        this.file = file;
    }

    /** {@code source} is asked for once for each sweep point. */
    public synchronized CompactRun add(
            int number, Identity identity, StoredRun run, Supplier<CompactPoint.Source> source) throws IOException {
        byte[] plain = CompactRun.toBytes(run);
        if (basis == null || !basisHasRun) {
            basis = start(CompactBasis.of(
                    run.version(),
                    new Fields().raw(source.get().toBytes()).raw(plain).toBytes()));
            basisHasRun = true;
        }
        return copy(CompactRun.of(CompactRun.MADE, point(basis, identity, source), identity.seed(), number, plain));
    }

    public synchronized void addFailure(
            int number, Identity identity, Version version, String cause, Supplier<CompactPoint.Source> source)
            throws IOException {
        if (basis == null) {
            basis = start(CompactBasis.of(version, source.get().toBytes()));
        }
        copy(CompactRun.of(
                CompactRun.FAILED,
                point(basis, identity, source),
                identity.seed(),
                number,
                new Fields().text(cause).toBytes()));
    }

    synchronized CompactRun copy(CompactRun run) throws IOException {
        CompactPoint point = run.point();
        if (!point.basis().equals(basis)) {
            basis = start(point.basis());
        }
        if (points.putIfAbsent(point.digest(), point) == null) {
            append(point.content());
        }
        append(run.content());
        return run;
    }

    @Override
    public synchronized void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }

    private CompactBasis start(CompactBasis next) throws IOException {
        append(next.content());
        points.clear();
        return next;
    }

    private CompactPoint point(CompactBasis current, Identity identity, Supplier<CompactPoint.Source> source) {
        CompactPoint known = points.get(identity.digest());
        return known != null ? known : CompactPoint.of(current, identity.digest(), source.get());
    }

    /** Unbuffered, so that a kill loses no finished run. */
    private void append(byte[] content) throws IOException {
        if (fault != null) {
            throw new IOException(fault.getMessage(), fault);
        }
        try {
            if (out == null) {
                StudyFolder.makeFolder(Objects.requireNonNull(file.getParent()));
                out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                if (Files.size(file) == 0) {
                    out.write(RecordFile.title());
                }
            }
            out.write(RecordFile.framed(content));
        } catch (IOException e) {
            fault = e;
            throw e;
        }
    }
}
