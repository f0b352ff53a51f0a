package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** A union of closed intervals of slope, kept apart and in order. On a road they soon merge into a few. */
final class Shades {
    /** Each ends with a stop at infinity. */
    private double[] lows = new double[16];

    private double[] highs = new double[16];
    private int size;

    /** The interval that holds the slope 0, along the road, where most links lie. Empty until there is one. */
    private double middleLow;

    private double middleHigh;

    // The road's two edges, as slopes at a distance of 1 m.
    private double lowEdge;
    private double highEdge;

    void clear(double oneEdge, double otherEdge) {
        lowEdge = Math.min(oneEdge, otherEdge);
        highEdge = Math.max(oneEdge, otherEdge);
        size = 0;
        lows[0] = Double.POSITIVE_INFINITY;
        highs[0] = Double.POSITIVE_INFINITY;
        middleLow = Double.POSITIVE_INFINITY;
        middleHigh = Double.NEGATIVE_INFINITY;
    }

    boolean covers(double slope) {
        return (slope >= middleLow && slope <= middleHigh) || lows[firstReaching(slope)] <= slope;
    }

    /** Whether all of the road is hidden, from some distance ahead on. */
    boolean hidesRoad(double aheadM) {
        return aheadM > 0 && middleHigh * aheadM >= highEdge && middleLow * aheadM <= lowEdge;
    }

    void add(double low, double high) {
        if (low >= middleLow && high <= middleHigh) {
            return;
        }
        int first = firstReaching(low);
        if (lows[first] > low || highs[first] < high) {
            merge(first, low, high);
        }
    }

    private void merge(int first, double low, double high) {
        int end = first;
        while (end < size && lows[end] <= high) {
            end++;
        }
        double mergedLow = Math.min(low, lows[first]);
        double mergedHigh = end > first ? Math.max(high, highs[end - 1]) : high;
        if (end != first + 1) {
            shift(end, first + 1);
        }
        lows[first] = mergedLow;
        highs[first] = mergedHigh;
        if (mergedLow <= 0 && mergedHigh >= 0) {
            middleLow = mergedLow;
            middleHigh = mergedHigh;
        }
    }

    /** Moves the intervals from one index on to start at another. */
    private void shift(int from, int to) {
        if (size + 2 > lows.length) {
            lows = Arrays.copyOf(lows, 2 * lows.length);
            highs = Arrays.copyOf(highs, lows.length);
        }
        System.arraycopy(lows, from, lows, to, size + 1 - from);
        System.arraycopy(highs, from, highs, to, size + 1 - from);
        size += to - from;
    }

    /** The first interval that ends at or above the slope. The sign of a difference stands in for a branch. */
    private int firstReaching(double slope) {
        int low = 0;
        for (int span = size; span > 0; span /= 2) {
            low += (span - span / 2) & (int) (Double.doubleToRawLongBits(highs[low + span / 2] - slope) >> 63);
        }
        return low;
    }
}
