package roadwave.report.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Writes an OMNeT++ {@code .vec} file with each vector in one piece, since its index has a line for every piece.
 *
 * <p>The samples come mixed, and may not fit in memory. So a first pass measures the vectors, and a second writes each
 * into its own stretch of the file.
 */
final class VectorFile {
    private final RandomAccessFile file;
    private final int bufferChars;
    private final Map<Vector, Stretch> stretches = new HashMap<>();
    private final List<Stretch> waiting = new ArrayList<>();
    private int waitingChars;

    /** All in ASCII with no white space; the unit may be empty. The file has its vectors by rising {@code rank}. */
    record Vector(long rank, String module, String name, String unit) {}

    /** Takes samples, whose numbers are already text. */
    interface Sink {
        void add(Vector vector, long event, String timeS, String value);
    }

    private static final class Stretch {
        final StringBuilder unwritten = new StringBuilder(0);
        int id;
        long lines;
        long charsAfterIds;
        long nextByte;
    }

    private VectorFile(RandomAccessFile file, int bufferChars) {
        this.file = file;
        this.bufferChars = bufferChars;
    }

    /** {@code samples} is called twice, and must give the same each time. */
    static void write(Path path, String header, Consumer<Sink> samples, int bufferChars) throws IOException {
        try (var file = new RandomAccessFile(path.toFile(), "rw")) {
            var vectors = new VectorFile(file, bufferChars);
            samples.accept(vectors::measure);
            vectors.layOut(header);
            samples.accept(vectors::add);
            vectors.flush();
        }
    }

    private static String afterId(long event, String timeS, String value) {
        return " " + event + " " + timeS + " " + value + "\n";
    }

    private void measure(Vector vector, long event, String timeS, String value) {
        Stretch stretch = stretches.computeIfAbsent(vector, unused -> new Stretch());
        stretch.lines++;
        stretch.charsAfterIds += afterId(event, timeS, value).length();
    }

    private void layOut(String header) {
        long nextByte = writeAt(0, header);
        int id = 0;
        for (Vector vector : stretches.keySet().stream()
                .sorted(Comparator.comparingLong(Vector::rank))
                .toList()) {
            Stretch stretch = Objects.requireNonNull(stretches.get(vector));
            stretch.id = id++;
            stretch.nextByte = writeAt(
                    nextByte,
                    "vector " + stretch.id + " " + vector.module() + " " + vector.name() + " ETV\n"
                            + (vector.unit().isEmpty() ? "" : "attr unit " + vector.unit() + "\n"));
            nextByte = stretch.nextByte
                    + stretch.lines * Integer.toString(stretch.id).length()
                    + stretch.charsAfterIds;
        }
    }

    private void add(Vector vector, long event, String timeS, String value) {
        Stretch stretch = Objects.requireNonNull(stretches.get(vector));
        if (stretch.unwritten.isEmpty()) {
            waiting.add(stretch);
        }
        String line = stretch.id + afterId(event, timeS, value);
        stretch.unwritten.append(line);
        waitingChars += line.length();
        if (waitingChars >= bufferChars) {
            flush();
        }
    }

    private void flush() {
        for (Stretch stretch : waiting) {
            stretch.nextByte = writeAt(stretch.nextByte, stretch.unwritten.toString());
            stretch.unwritten.setLength(0);
            stretch.unwritten.trimToSize();
        }
        waiting.clear();
        waitingChars = 0;
    }

    /** Returns the position after the text. */
    private long writeAt(long position, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            file.seek(position);
            file.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return position + bytes.length;
    }
}
