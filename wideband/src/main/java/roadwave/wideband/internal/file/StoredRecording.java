package roadwave.wideband.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A recording whose samples lie in a file in C order. */
record StoredRecording(Layout layout, Site site, FloatFile rows) implements Recording {
    /** The index of the first float of some snapshots, which must lie within the recording. */
    static long start(Layout layout, int anchor, int firstSnapshot, int count) {
        Objects.checkIndex(anchor, layout.anchors());
        Objects.checkFromIndexSize(firstSnapshot, count, layout.snapshots());
        return ((long) anchor * layout.snapshots() + firstSnapshot) * layout.tones() * 2;
    }

    static double bytes(Layout layout) {
        return 2.0 * Float.BYTES * layout.anchors() * layout.snapshots() * layout.tones();
    }

    @Override
    public void read(int anchor, int firstSnapshot, int count, float[] samples) {
        try {
            rows.read(
                    start(layout, anchor, firstSnapshot, count),
                    samples,
                    0,
                    Math.multiplyExact(count, 2 * layout.tones()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
