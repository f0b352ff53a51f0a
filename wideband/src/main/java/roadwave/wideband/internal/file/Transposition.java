package roadwave.wideband.internal.file;

import java.io.IOException;
import java.util.function.DoubleConsumer;

/**
 * Moves H between a file in C order and one in Fortran order, a block of snapshots at a time.
 *
 * <p>In Fortran order, H is a series of planes of anchors x snapshots: one for each tone where the real and imaginary
 * parts are interleaved, and otherwise one for each tone's real part followed by one for each tone's imaginary part.
 */
final class Transposition {
    private static final int BLOCK_FLOATS = 1 << 21;

    private final Layout layout;
    private final int rowFloats;
    private final int cellFloats;
    private final int blockSnapshots;
    private final float[] block;
    private final float[] run;

    Transposition(Layout layout, boolean interleaved) {
        this.layout = layout;
        rowFloats = 2 * layout.tones();
        cellFloats = interleaved ? 2 : 1;
        blockSnapshots = Math.min(layout.snapshots(), Math.max(1, BLOCK_FLOATS / (layout.anchors() * rowFloats)));
        block = new float[blockSnapshots * layout.anchors() * rowFloats];
        run = new float[blockSnapshots * layout.anchors() * cellFloats];
    }

    void toRows(FloatFile planes, FloatFile rows, DoubleConsumer progress) throws IOException {
        for (int first = 0; first < layout.snapshots(); first += blockSnapshots) {
            int count = Math.min(blockSnapshots, layout.snapshots() - first);
            for (int plane = 0; plane < rowFloats / cellFloats; plane++) {
                planes.read(runStart(plane, first), run, 0, count * layout.anchors() * cellFloats);
                for (int part = 0; part < cellFloats; part++) {
                    int column =
                            cellFloats == 2 ? 2 * plane + part : 2 * (plane % layout.tones()) + plane / layout.tones();
                    scatter(column, part, count);
                }
            }
            for (int anchor = 0; anchor < layout.anchors(); anchor++) {
                rows.write(
                        StoredRecording.start(layout, anchor, first, count),
                        block,
                        anchor * count * rowFloats,
                        count * rowFloats);
            }
            progress.accept((double) (first + count) / layout.snapshots());
        }
    }

    /** Only for parts that are not interleaved. */
    void toPlanes(FloatFile rows, FloatFile real, FloatFile imaginary) throws IOException {
        for (int first = 0; first < layout.snapshots(); first += blockSnapshots) {
            int count = Math.min(blockSnapshots, layout.snapshots() - first);
            for (int anchor = 0; anchor < layout.anchors(); anchor++) {
                rows.read(
                        StoredRecording.start(layout, anchor, first, count),
                        block,
                        anchor * count * rowFloats,
                        count * rowFloats);
            }
            for (int column = 0; column < rowFloats; column++) {
                gather(column, count);
                (column % 2 == 0 ? real : imaginary)
                        .write(runStart(column / 2, first), run, 0, count * layout.anchors());
            }
        }
    }

    private long runStart(int plane, int snapshot) {
        return ((long) plane * layout.snapshots() + snapshot) * layout.anchors() * cellFloats;
    }

    private void scatter(int column, int part, int snapshots) {
        int anchors = layout.anchors();
        for (int anchor = 0; anchor < anchors; anchor++) {
            for (int snapshot = 0; snapshot < snapshots; snapshot++) {
                block[(anchor * snapshots + snapshot) * rowFloats + column] =
                        run[(snapshot * anchors + anchor) * cellFloats + part];
            }
        }
    }

    private void gather(int column, int snapshots) {
        int anchors = layout.anchors();
        for (int anchor = 0; anchor < anchors; anchor++) {
            for (int snapshot = 0; snapshot < snapshots; snapshot++) {
                run[snapshot * anchors + anchor] = block[(anchor * snapshots + snapshot) * rowFloats + column];
            }
        }
    }
}
