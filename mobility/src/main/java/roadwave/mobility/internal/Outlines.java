package roadwave.mobility.internal;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.internal.DoubleList;

/**
 * Polygons without holes, as one run of numbered corners. A wall joins each corner to the next, and a polygon's last to
 * its first. With an object for each corner, a large town would not fit in memory.
 */
public final class Outlines {
    private final DoubleList xsM = new DoubleList();
    private final DoubleList ysM = new DoubleList();
    private final Envelope extent = new Envelope();
    private int[] starts = new int[16];
    private int count;

    /** Adds to the polygon that is not yet closed. */
    public void addCorner(double xM, double yM) {
        if (xsM.size() == starts[count] || !isAt(xsM.size() - 1, xM, yM)) {
            xsM.add(xM);
            ysM.add(yM);
        }
    }

    /** Ends a polygon. Maps hold the odd building of one or two points, which has no inside and is dropped. */
    public void close() {
        int first = starts[count];
        int end = xsM.size();
        if (end > first && isAt(end - 1, xM(first), yM(first))) {
            end--;
        }
        if (end - first >= 3) {
            if (++count == starts.length) {
                starts = Arrays.copyOf(starts, count + count / 4);
            }
            starts[count] = end;
            extent.expandToInclude(box(count - 1));
        }
        xsM.truncate(starts[count]);
        ysM.truncate(starts[count]);
    }

    public int count() {
        return count;
    }

    public int cornerCount() {
        return xsM.size();
    }

    /** A polygon's corners end where those of the next number start. */
    public int firstCorner(int polygon) {
        return starts[polygon];
    }

    public double xM(int corner) {
        return xsM.get(corner);
    }

    public double yM(int corner) {
        return ysM.get(corner);
    }

    public Envelope box(int polygon) {
        var box = new Envelope();
        for (int corner = starts[polygon]; corner < starts[polygon + 1]; corner++) {
            box.expandToInclude(xM(corner), yM(corner));
        }
        return box;
    }

    public Envelope extent() {
        return extent.copy();
    }

    private boolean isAt(int corner, double xM, double yM) {
        return xM(corner) == xM && yM(corner) == yM;
    }
}
