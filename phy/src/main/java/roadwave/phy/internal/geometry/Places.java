package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** Some bodies by rank along an axis: their slots, and where they were filed, in whole metres. */
public final class Places {
    private static final int FIRST_STEP = 128;

    private int count;
    int[] slots = new int[0];
    long[] placesM = new long[0];

    public int count() {
        return count;
    }

    public int slot(int rank) {
        return slots[rank];
    }

    public long placeM(int rank) {
        return placesM[rank];
    }

    /** The first rank at or beyond a place. */
    public int firstFrom(double placeM) {
        return firstFrom(placesM, 0, count, wholeM(placeM));
    }

    /** The same, in a time that depends on how far that is from the given rank, and not on the count. */
    public int firstFrom(double placeM, int nearRank) {
        long wantedM = wholeM(placeM);
        int low = nearRank;
        int high = nearRank;
        for (int step = FIRST_STEP; low > 0 && placesM[low - 1] >= wantedM; step *= 2) {
            high = low;
            low = Math.max(0, low - step);
        }
        for (int step = FIRST_STEP; high < count && placesM[high] < wantedM; step *= 2) {
            low = high;
            high = Math.min(count, high + step);
        }
        return firstFrom(placesM, low, high, wantedM);
    }

    private static long wholeM(double placeM) {
        return (long) Math.max(-Lineup.FARTHEST_M, Math.min(Lineup.FARTHEST_M + 1, Math.ceil(placeM)));
    }

    /** Bisects without branches, since each would be a toss of a coin. */
    static int firstFrom(long[] rising, int from, int to, long wanted) {
        int low = from;
        for (int span = to - from; span > 0; span /= 2) {
            low += (span - span / 2) & (int) ((rising[low + span / 2] - wanted) >> 63);
        }
        return low;
    }

    void clear() {
        count = 0;
    }

    /** Returns the body's rank. */
    int append(Body body, long placeM) {
        if (count == slots.length) {
            slots = Arrays.copyOf(slots, 2 * count + 2);
            placesM = Arrays.copyOf(placesM, slots.length);
        }
        slots[count] = body.slot();
        placesM[count] = placeM;
        return count++;
    }
}
