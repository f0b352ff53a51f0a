package roadwave.phy.internal.geometry;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bodies sorted into east-west strips, and by x within each. Any region is then a short run of entries per strip,
 * whichever way the roads lead, and empty land costs nothing.
 *
 * <p>Bodies are filed where they were at the last rebuild. Searches widen by {@link #marginM} to make up for their
 * size and for what they may have driven since.
 */
final class StripIndex {
    static final double STRIP_M = 128;

    private static final double LIFETIME_S = 0.1;
    /** Lets vehicles speed up a little without forcing a rebuild. */
    private static final double SPARE_DRIFT_M = 1;

    private static final int SLOT_BITS = 19;
    private static final int X_BITS = 26;
    private static final int STRIP_BITS = 18;

    /** Strip, x in whole metres and slot, packed so that numeric order is search order. */
    private long[] keys = new long[0];

    private final Tracks tracks = new Tracks();
    private int size;
    private double validUntilS = -1;
    private double driftM;
    private double marginM;

    int size() {
        return size;
    }

    Tracks tracks() {
        return tracks;
    }

    double marginM() {
        return marginM;
    }

    boolean isStale(double nowS) {
        return nowS > validUntilS;
    }

    void invalidate() {
        validUntilS = -1;
    }

    /** Invalidates the index if the body's new motion can take it farther than searches allow for. */
    void follow(Body body, double nowS) {
        double movedM =
                Math.max(Math.abs(body.centreXM(nowS) - body.filedXM), Math.abs(body.centreYM(nowS) - body.filedYM));
        if (movedM + body.driftMps() * (validUntilS - nowS) > driftM) {
            invalidate();
        } else if (!isStale(nowS)) {
            tracks.set(body.position, body);
        }
    }

    void rebuild(@Nullable Body[] bySlot, double nowS) {
        if (keys.length < bySlot.length) {
            keys = new long[bySlot.length];

            tracks.reserve(bySlot.length);
        }
        size = 0;
        double topSpeedMps = 0;
        double extentM = 0;
        for (Body body : bySlot) {
            if (body != null) {
                body.filedXM = body.centreXM(nowS);
                body.filedYM = body.centreYM(nowS);
                keys[size++] = key(stripOf(body.filedYM), body.filedXM) | body.slot();
                topSpeedMps = Math.max(topSpeedMps, body.driftMps());
                extentM = Math.max(extentM, body.extentM());
            }
        }
        Arrays.sort(keys, 0, size);
        for (int position = 0; position < size; position++) {
            Body body = Objects.requireNonNull(bySlot[(int) keys[position] & ((1 << SLOT_BITS) - 1)]);
            body.position = position;
            tracks.set(position, body);
        }
        validUntilS = nowS + LIFETIME_S;
        driftM = topSpeedMps * LIFETIME_S + SPARE_DRIFT_M;
        marginM = driftM + extentM;
    }

    /** Strip 0 is centred on the x axis, so that a road along it lies in one strip. */
    static int stripOf(double yM) {
        return clamp(yM / STRIP_M + 0.5, STRIP_BITS);
    }

    /** The first strip at or above the given one that holds a body from {@code position} on. */
    int occupiedStrip(int strip, int position) {
        return position == size ? Integer.MAX_VALUE : Math.max(strip, (int) (keys[position] >> (X_BITS + SLOT_BITS)));
    }

    /** The first position that is in a later strip, or in this one at or after x. The search starts {@code near}. */
    int firstFrom(int near, int strip, double xM) {
        return seek(near, key(strip, xM));
    }

    /** The first position that is in a later strip, or in this one after x. */
    int firstAfter(int near, int strip, double xM) {
        return seek(near, key(strip, xM) + (1L << SLOT_BITS));
    }

    private int seek(int near, long key) {
        // Gallop either way, since the answer is usually close by; then bisect without branches.
        int low = near;
        int span = 4;
        while (low > 0 && keys[low - 1] >= key) {
            span *= 2;
            low = Math.max(0, low - span);
        }
        while (low + span <= size && keys[low + span - 1] < key) {
            low += span;
            span *= 4;
        }
        for (span = Math.min(span, size - low); span > 0; span /= 2) {
            low += (span - span / 2) & (int) ((keys[low + span / 2] - key) >> 63);
        }
        return low;
    }

    private static long key(int strip, double xM) {
        return (((long) strip << X_BITS) + clamp(xM, X_BITS) + (1 << (X_BITS - 1))) << SLOT_BITS;
    }

    /** Rounds down into a signed range. Anything beyond shares the outermost value, which is slow but still right. */
    private static int clamp(double value, int bits) {
        int limit = (1 << (bits - 1)) - 1;
        return Math.max(-limit, Math.min(limit, (int) Math.floor(value)));
    }
}
