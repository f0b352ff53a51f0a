package roadwave.phy.internal.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * A line-up's vehicles sorted into east-west strips, and by x within each. Those near any line are then a short run of
 * entries per strip, whichever way the roads lead, and empty land costs nothing.
 */
final class StripIndex {
    static final double STRIP_M = 128;

    private static final int RANK_BITS = 19;
    private static final int X_BITS = 26;
    private static final int STRIP_BITS = 18;

    /** Strip, x in whole metres and rank, packed so that numeric order is search order. */
    private final long[] keys;

    StripIndex(List<Body> bodies) {
        keys = bodies.stream()
                .filter(body -> body.blocks)
                .mapToLong(body -> key(stripOf(body.filedYM), body.filedXM) | body.vehicleRank)
                .toArray();
        Arrays.sort(keys);
    }

    int vehicleRank(int position) {
        return (int) keys[position] & ((1 << RANK_BITS) - 1);
    }

    /** Strip 0 is centred on the x axis, so that a road along it lies in one strip. */
    static int stripOf(double yM) {
        return clamp(yM / STRIP_M + 0.5, STRIP_BITS);
    }

    /** The first strip at or above the given one that holds a vehicle from {@code position} on. */
    int occupiedStrip(int strip, int position) {
        return position == keys.length
                ? Integer.MAX_VALUE
                : Math.max(strip, (int) (keys[position] >> (X_BITS + RANK_BITS)));
    }

    /** The first position that is in a later strip, or in this one at or after x. */
    int firstFrom(int strip, double xM) {
        return seek(key(strip, xM));
    }

    /** The first position that is in a later strip, or in this one after x. */
    int firstAfter(int strip, double xM) {
        return seek(key(strip, xM) + (1L << RANK_BITS));
    }

    private int seek(long key) {
        return Places.firstFrom(keys, 0, keys.length, key);
    }

    private static long key(int strip, double xM) {
        return (((long) strip << X_BITS) + clamp(xM, X_BITS) + (1 << (X_BITS - 1))) << RANK_BITS;
    }

    /** Rounds down into a signed range. Anything beyond shares the outermost value, which is slow but still right. */
    private static int clamp(double value, int bits) {
        int limit = (1 << (bits - 1)) - 1;
        return Math.max(-limit, Math.min(limit, (int) Math.floor(value)));
    }
}
