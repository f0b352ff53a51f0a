package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.phy.internal.Decibels;

/**
 * Diffraction over a row of knife edges. An edge H above the line between points d1 and d2 away costs
 *
 * <pre>J = 6.9 + 20 log(√((ν − 0.1)² + 1) + ν − 0.1) dB if ν > −0.7,   ν = H·√(2(d1 + d2)/(λ·d1·d2))</pre>
 *
 * <p>The loss is J for each edge on the profile's upper convex hull, J for the edge nearest to each stretch of that
 * hull, and a correction for the spacing of the hull's edges.
 *
 * <p>Source: the vehicle obstacle model of Veins.
 */
final class EdgeProfile {
    /** Keeps ν finite where vehicles overlap each other or an antenna. */
    private static final double LEAST_SPACING_M = 0.01;

    private final double wavelengthM;
    /** Both antennas and the edges between them, by distance. */
    private double[] distancesM = new double[16];

    private double[] heightsM = new double[16];
    private int[] hull = new int[16];
    private int size;

    EdgeProfile(double wavelengthM) {
        this.wavelengthM = wavelengthM;
    }

    void start(double txHeightM, double lengthM, double rxHeightM) {
        distancesM[0] = 0;
        heightsM[0] = txHeightM;
        distancesM[1] = lengthM;
        heightsM[1] = rxHeightM;
        size = 2;
    }

    void addEdge(double distanceM, double heightM) {
        if (size == distancesM.length) {
            distancesM = Arrays.copyOf(distancesM, 2 * size);
            heightsM = Arrays.copyOf(heightsM, 2 * size);
            hull = new int[2 * size];
        }
        int position = size++;
        do {
            distancesM[position] = distancesM[position - 1];
            heightsM[position] = heightsM[position - 1];
            position--;
        } while (position > 1 && distancesM[position - 1] > distanceM);
        distancesM[position] = distanceM;
        heightsM[position] = heightM;
    }

    boolean hasEdges() {
        return size > 2;
    }

    double lossDb() {
        int last = findHull() - 1;
        double lossDb = 0;
        double spacingFactor = spanM(0, size - 1) / spanM(hull[last - 1], hull[last]);
        for (int corner = 1; corner <= last; corner++) {
            lossDb += nearestEdgeLossDb(hull[corner - 1], hull[corner]);
            if (corner < last) {
                lossDb += edgeLossDb(hull[corner - 1], hull[corner], hull[corner + 1]);
                spacingFactor *= spanM(hull[corner], hull[corner + 1]) / spanM(hull[corner - 1], hull[corner + 1]);
            }
        }
        return last > 2 ? lossDb - Decibels.of(spacingFactor) : lossDb;
    }

    /** Andrew's monotone chain. An edge that lies on a stretch of the hull is not a corner of it. */
    private int findHull() {
        int corners = 0;
        for (int point = 0; point < size; point++) {
            while (corners >= 2 && heightAboveM(hull[corners - 2], hull[corners - 1], point) <= 0) {
                corners--;
            }
            hull[corners++] = point;
        }
        return corners;
    }

    /** Among edges equally near, the costliest counts, so that the order of the two ends does not matter. */
    private double nearestEdgeLossDb(int from, int to) {
        double nearestM = Double.NEGATIVE_INFINITY;
        for (int edge = from + 1; edge < to; edge++) {
            nearestM = Math.max(nearestM, heightAboveM(from, edge, to));
        }
        double lossDb = 0;
        for (int edge = from + 1; edge < to; edge++) {
            if (heightAboveM(from, edge, to) == nearestM) {
                lossDb = Math.max(lossDb, edgeLossDb(from, edge, to));
            }
        }
        return lossDb;
    }

    private double edgeLossDb(int from, int edge, int to) {
        double nu = heightAboveM(from, edge, to)
                * Math.sqrt(2 / wavelengthM * (1 / spanM(from, edge) + 1 / spanM(edge, to)));
        return nu > -0.7 ? 6.9 + 20 * StrictMath.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1) : 0;
    }

    private double heightAboveM(int from, int edge, int to) {
        double share = (distancesM[edge] - distancesM[from]) / spanM(from, to);
        return heightsM[edge] - heightsM[from] - share * (heightsM[to] - heightsM[from]);
    }

    private double spanM(int from, int to) {
        return Math.max(LEAST_SPACING_M, distancesM[to] - distancesM[from]);
    }
}
