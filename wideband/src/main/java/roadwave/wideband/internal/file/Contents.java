package roadwave.wideband.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import roadwave.input.InputException;

/** Reads and checks all of a channel file but the samples. */
final class Contents {
    /** Of anchors times tones, so that a snapshot fits in memory. */
    private static final int MOST_SNAPSHOT_SAMPLES = 1 << 22;

    private static final int MOST_SNAPSHOTS = 1 << 30;
    private static final int HEAP_BYTES_PER_POINT = 80;

    private final ArrayFile arrays;
    private final Refusals refusals;

    private interface Cells {
        void accept(int row, int column, double value);
    }

    Contents(ArrayFile arrays, Refusals refusals) {
        this.arrays = arrays;
        this.refusals = refusals;
    }

    /** H, with its three dimensions. */
    StoredArray samples() throws IOException {
        String expected = "a complex array of anchors x snapshots x tones";
        StoredArray h = required(Names.H, expected);
        List<Long> shape = new ArrayList<>(h.shape());
        if (arrays instanceof Mat5File && shape.size() == 2) {
            shape.add(1L); // MATLAB drops trailing dimensions of 1
        }
        String found = "is " + StoredArray.describe(h.shape());
        if (shape.size() != 3 || shape.contains(0L)) {
            throw refusals.of(Names.H, found, expected);
        }
        if (h.parts() == StoredArray.Parts.REAL) {
            throw refusals.of(Names.H, "is real", expected);
        }
        if (shape.get(1) > MOST_SNAPSHOTS || shape.get(0) > MOST_SNAPSHOT_SAMPLES / shape.get(2)) {
            throw refusals.of(
                    Names.H,
                    found,
                    "anchors x snapshots x tones, with at most " + MOST_SNAPSHOTS + " snapshots and "
                            + MOST_SNAPSHOT_SAMPLES + " samples in each");
        }
        return new StoredArray(shape, h.columnMajor(), h.parts(), h.content());
    }

    Layout layout(StoredArray samples) throws IOException {
        List<Long> shape = samples.shape();
        return new Layout(
                shape.get(0).intValue(),
                shape.get(1).intValue(),
                shape.get(2).intValue(),
                positive(Names.CARRIER),
                positive(Names.TONE_SPACING),
                positive(Names.SNAPSHOT));
    }

    Site site(Layout layout) throws IOException {
        List<Point> anchors =
                points(Names.ANCHORS, layout.anchors(), "anchors x 3", Double::isFinite, "finite numbers");
        List<Point> room = points(
                Names.ROOM,
                1,
                "the far corner",
                value -> value > 0 && Double.isFinite(value),
                "positive, finite numbers");
        List<Point> truth = points(
                Names.TRUTH,
                layout.snapshots(),
                "snapshots x 3",
                value -> !Double.isInfinite(value),
                "finite numbers, or NaN where the truth is unknown");
        return new Site(anchors, room.stream().findFirst(), truth, obstructed(layout));
    }

    private double positive(String name) throws IOException {
        String expected = "one positive, finite number";
        StoredArray array = required(name, expected);
        requireTable(name, array, 1, 1, expected);
        double[] scalar = new double[1];
        read(name, array, 1, 1, (row, column, value) -> scalar[0] = value);
        if (!Double.isFinite(scalar[0]) || scalar[0] <= 0) {
            throw refusals.of(name, "is " + scalar[0], expected);
        }
        return scalar[0];
    }

    private List<Point> points(String name, int count, String meaning, DoublePredicate valid, String expected)
            throws IOException {
        Optional<StoredArray> array = optional(name);
        if (array.isEmpty()) {
            return List.of();
        }
        requireTable(name, array.get(), count, 3, count + " x 3 (" + meaning + ")");
        requireHeap(name, (long) count * HEAP_BYTES_PER_POINT);
        double[][] axes = new double[3][count];
        read(name, array.get(), count, 3, (row, column, value) -> {
            if (!valid.test(value)) {
                throw invalid(name, row, column, value, expected);
            }
            axes[column][row] = value;
        });
        return IntStream.range(0, count)
                .mapToObj(row -> new Point(axes[0][row], axes[1][row], axes[2][row]))
                .toList();
    }

    private List<BitSet> obstructed(Layout layout) throws IOException {
        Optional<StoredArray> array = optional(Names.OBSTRUCTED);
        if (array.isEmpty()) {
            return List.of();
        }
        requireTable(
                Names.OBSTRUCTED,
                array.get(),
                layout.anchors(),
                layout.snapshots(),
                layout.anchors() + " x " + layout.snapshots() + " (anchors x snapshots)");
        requireHeap(Names.OBSTRUCTED, array.get().numbers() / Byte.SIZE);
        List<BitSet> links =
                Stream.generate(BitSet::new).limit(layout.anchors()).toList();
        read(Names.OBSTRUCTED, array.get(), layout.anchors(), layout.snapshots(), (row, column, value) -> {
            if (value != 0 && value != 1) {
                throw invalid(Names.OBSTRUCTED, row, column, value, "booleans, or 0 and 1");
            }
            links.get(row).set(column, value == 1);
        });
        return links;
    }

    private InputException invalid(String name, int row, int column, double value, String expected) {
        return refusals.of(name, "is " + value + " at [" + row + ", " + column + "], counted from 0", expected);
    }

    private StoredArray required(String name, String expected) throws IOException {
        if (!arrays.names().contains(name)) {
            String others = arrays.names().stream().limit(20).collect(Collectors.joining(", "));
            throw refusals.of(
                    name, "is missing (the file has " + (others.isEmpty() ? "no arrays" : others) + ")", expected);
        }
        try {
            return arrays.array(name);
        } catch (EOFException | ZipException e) {
            throw refusals.damaged(name, e);
        }
    }

    /** An empty array, MATLAB's [], counts as none. */
    private Optional<StoredArray> optional(String name) throws IOException {
        return arrays.names().contains(name)
                ? Optional.of(required(name, "an array")).filter(array -> array.numbers() > 0)
                : Optional.empty();
    }

    /** Dimensions of 1 do not change the order of the numbers, so they may be added or dropped. */
    private void requireTable(String name, StoredArray array, long rows, long columns, String expected) {
        if (!squeezed(array.shape()).equals(squeezed(List.of(rows, columns)))) {
            throw refusals.of(name, "is " + StoredArray.describe(array.shape()), expected);
        }
        if (array.parts() != StoredArray.Parts.REAL) {
            throw refusals.of(name, "is complex", "real numbers");
        }
    }

    private static List<Long> squeezed(List<Long> shape) {
        return shape.stream().filter(length -> length != 1).toList();
    }

    private void requireHeap(String name, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw refusals.of(name + " needs " + bytes / 1_000_000
                    + " MB, more than half of Java's heap; leave it out or raise -Xmx");
        }
    }

    private void read(String name, StoredArray array, int rows, int columns, Cells cells) throws IOException {
        try {
            array.content().stream((first, values, count) -> {
                for (int i = 0; i < count; i++) {
                    long at = first + i;
                    cells.accept(
                            (int) (array.columnMajor() ? at % rows : at / columns),
                            (int) (array.columnMajor() ? at / rows : at % columns),
                            values[i]);
                }
            });
        } catch (EOFException | ZipException e) {
            throw refusals.damaged(name, e);
        }
    }
}
