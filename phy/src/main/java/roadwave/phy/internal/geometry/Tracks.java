package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** What every frame reads of each radio, by rank. Following a reference to each body would miss the cache. */
final class Tracks {
    private static final int X0 = 0;
    private static final int VELOCITY_X = 1;
    private static final int Y0 = 2;
    private static final int VELOCITY_Y = 3;
    private static final int STRIDE = 4;

    /** Each holds its own index, so that a run of ranks is copied like the rest. */
    int[] ranks = new int[0];

    long[] keys = new long[0];
    byte[] heightClasses = new byte[0];
    private double[] antennas = new double[0];

    void set(int rank, Body body) {
        if (rank == ranks.length) {
            ranks = new int[2 * rank + 2];
            Arrays.setAll(ranks, own -> own);
            keys = Arrays.copyOf(keys, ranks.length);
            heightClasses = Arrays.copyOf(heightClasses, ranks.length);
            antennas = Arrays.copyOf(antennas, STRIDE * ranks.length);
        }
        antennas[STRIDE * rank + X0] = body.antennaXM(0);
        antennas[STRIDE * rank + VELOCITY_X] = body.antennaVelocityXMps();
        antennas[STRIDE * rank + Y0] = body.antennaYM(0);
        antennas[STRIDE * rank + VELOCITY_Y] = body.antennaVelocityYMps();
        keys[rank] = body.key();
        heightClasses[rank] = (byte) body.heightClass();
    }

    double xM(int rank, double timeS) {
        return antennas[STRIDE * rank + X0] + antennas[STRIDE * rank + VELOCITY_X] * timeS;
    }

    double yM(int rank, double timeS) {
        return antennas[STRIDE * rank + Y0] + antennas[STRIDE * rank + VELOCITY_Y] * timeS;
    }

    /** Writes the squared ground distances from one rank to a run of others, from {@code index} on. */
    void measure(int from, int first, int end, double timeS, double[] distancesM2, int index) {
        double xM = xM(from, timeS);
        double yM = yM(from, timeS);
        for (int rank = first; rank < end; rank++) {
            double dxM = xM(rank, timeS) - xM;
            double dyM = yM(rank, timeS) - yM;
            distancesM2[index - first + rank] = dxM * dxM + dyM * dyM;
        }
    }
}
