package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** The directions that vehicles hide from one point, as closed intervals of slope against the road, nearest first. */
final class Shades {
    private double[] centres = new double[16];
    private double[] halfWidths = new double[16];
    private int[] vehicleRanks = new int[16];
    private int count;

    /** The vehicles that reach past the point, and so have no interval. */
    private int[] beside = new int[16];

    private int besideCount;

    /** So many of the vehicles lie wholly before every link that is still to come. */
    private int passed;

    // What those hide without a gap on either side of the slope 0, where most links lie.
    private double middleLow;
    private double middleHigh;

    // The road's two edges, as slopes at a distance of 1 m.
    private double lowEdge;
    private double highEdge;

    void clear(double oneEdge, double otherEdge) {
        lowEdge = Math.min(oneEdge, otherEdge);
        highEdge = Math.max(oneEdge, otherEdge);
        count = 0;
        besideCount = 0;
        passed = 0;
        // Empty, and overlapped only by a shade around 0.
        middleLow = Double.MIN_NORMAL;
        middleHigh = -Double.MIN_NORMAL;
    }

    void add(int vehicleRank, double low, double high) {
        if (count == centres.length) {
            centres = Arrays.copyOf(centres, 2 * count);
            halfWidths = Arrays.copyOf(halfWidths, 2 * count);
            vehicleRanks = Arrays.copyOf(vehicleRanks, 2 * count);
        }
        centres[count] = (low + high) * 0.5;
        halfWidths[count] = (high - low) * 0.5;
        vehicleRanks[count++] = vehicleRank;
    }

    void addBeside(int vehicleRank) {
        if (besideCount == beside.length) {
            beside = Arrays.copyOf(beside, 2 * besideCount);
        }
        beside[besideCount++] = vehicleRank;
    }

    int besideCount() {
        return besideCount;
    }

    int beside(int index) {
        return beside[index];
    }

    int count() {
        return count;
    }

    int passed() {
        return passed;
    }

    int vehicleRank(int shade) {
        return vehicleRanks[shade];
    }

    void passOne() {
        boolean hasGrown = widenMiddleBy(passed++);
        while (hasGrown) {
            hasGrown = false;
            for (int shade = 0; shade < passed; shade++) {
                hasGrown |= widenMiddleBy(shade);
            }
        }
    }

    boolean middleHides(double slope) {
        return slope >= middleLow && slope <= middleHigh;
    }

    /** Whether the passed vehicles hide all of the road, from some distance ahead on. */
    boolean hideRoad(double aheadM) {
        return middleHigh * aheadM > highEdge && middleLow * aheadM < lowEdge && aheadM > 0;
    }

    /** The first shade from {@code first} on that holds the slope, or else their count. */
    int find(double slope, int first) {
        int shade = first;
        while (shade < count && Math.abs(slope - centres[shade]) > halfWidths[shade]) {
            shade++;
        }
        return shade;
    }

    private boolean widenMiddleBy(int shade) {
        double low = centres[shade] - halfWidths[shade];
        double high = centres[shade] + halfWidths[shade];
        if (low > middleHigh || high < middleLow || (low >= middleLow && high <= middleHigh)) {
            return false;
        }
        middleLow = Math.min(middleLow, low);
        middleHigh = Math.max(middleHigh, high);
        return true;
    }
}
