package roadwave.phy.internal.geometry;

import java.util.Arrays;

/**
 * The directions that vehicles hide from one point, nearest first. Each is a closed interval of slope against the road,
 * with the stretch of the road over which its vehicle stands.
 */
final class Shades {
    private double[] centres = new double[16];
    private double[] halfWidths = new double[16];
    private double[] nearsM = new double[16];
    private double[] farsM = new double[16];
    private int[] vehicleRanks = new int[16];
    private int count;

    void clear() {
        count = 0;
    }

    void add(int vehicleRank, double low, double high, double nearM, double farM) {
        if (count == centres.length) {
            grow();
        }
        centres[count] = (low + high) * 0.5;
        halfWidths[count] = (high - low) * 0.5;
        nearsM[count] = nearM;
        farsM[count] = farM;
        vehicleRanks[count++] = vehicleRank;
    }

    /** For a vehicle that reaches past the point: it may stand in any link, and is sure to stand in none. */
    void addAbreast(int vehicleRank) {
        add(vehicleRank, -Double.MAX_VALUE / 2, Double.MAX_VALUE / 2, 0, Double.POSITIVE_INFINITY);
    }

    int count() {
        return count;
    }

    int vehicleRank(int shade) {
        return vehicleRanks[shade];
    }

    double nearM(int shade) {
        return nearsM[shade];
    }

    double farM(int shade) {
        return farsM[shade];
    }

    /** The first shade from {@code first} on that holds the slope, or else their count. */
    int find(double slope, int first) {
        int shade = first;
        while (shade < count && Math.abs(slope - centres[shade]) > halfWidths[shade]) {
            shade++;
        }
        return shade;
    }

    /** Whether the vehicles that end before a distance hide every slope from one to another. */
    boolean hide(double low, double high, double beforeM) {
        double hiddenTo = low;
        int shade = find(hiddenTo, 0);
        while (shade < count) {
            double end = centres[shade] + halfWidths[shade];
            if (farsM[shade] >= beforeM || end <= hiddenTo) {
                shade = find(hiddenTo, shade + 1);
            } else if (end >= high) {
                return true;
            } else {
                hiddenTo = end;
                shade = find(hiddenTo, 0);
            }
        }
        return false;
    }

    private void grow() {
        centres = Arrays.copyOf(centres, 2 * count);
        halfWidths = Arrays.copyOf(halfWidths, 2 * count);
        nearsM = Arrays.copyOf(nearsM, 2 * count);
        farsM = Arrays.copyOf(farsM, 2 * count);
        vehicleRanks = Arrays.copyOf(vehicleRanks, 2 * count);
    }
}
