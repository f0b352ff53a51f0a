package roadwave.phy.internal.geometry;

/**
 * What every frame reads of each body, copied into arrays in the index's order. A search then reads memory front to
 * back, where following a reference to each body would miss the cache.
 */
final class Tracks {
    private static final int X0 = 0;
    private static final int VELOCITY_X = 1;
    private static final int Y0 = 2;
    private static final int VELOCITY_Y = 3;
    private static final int STRIDE = 4;

    private double[] antennas = new double[0];
    /** The odometer at time 0 and the speed, in turns. */
    private double[] odometers = new double[0];

    private long[] keys = new long[0];
    private int[] slots = new int[0];
    private int[] heightClasses = new int[0];

    void reserve(int size) {
        if (slots.length < size) {
            antennas = new double[STRIDE * size];
            odometers = new double[2 * size];
            keys = new long[size];
            slots = new int[size];
            heightClasses = new int[size];
        }
    }

    void set(int position, Body body) {
        // Without a radio there is no antenna, and NaN is within no radius.
        antennas[STRIDE * position + X0] = body.hasRadio() ? body.antennaXM(0) : Double.NaN;
        antennas[STRIDE * position + VELOCITY_X] = body.antennaVelocityXMps();
        antennas[STRIDE * position + Y0] = body.antennaYM(0);
        antennas[STRIDE * position + VELOCITY_Y] = body.antennaVelocityYMps();
        odometers[2 * position] = body.odometerM(0);
        odometers[2 * position + 1] = body.speedMps();
        keys[position] = body.key();
        slots[position] = body.slot();
        heightClasses[position] = body.heightClass();
    }

    int slot(int position) {
        return slots[position];
    }

    /** Adds the other radios within the radius, from a run of positions. */
    void collect(Body sender, double radiusM, int start, int end, double nowS, Nearby found) {
        double xM = sender.antennaXM(nowS);
        double yM = sender.antennaYM(nowS);
        int senderSlot = sender.slot();
        int count = found.count;
        for (int position = start; position < end; position++) {
            double dxM = antennas[STRIDE * position + X0] + antennas[STRIDE * position + VELOCITY_X] * nowS - xM;
            double dyM = antennas[STRIDE * position + Y0] + antennas[STRIDE * position + VELOCITY_Y] * nowS - yM;
            double distanceM2 = dxM * dxM + dyM * dyM;
            if (distanceM2 <= radiusM * radiusM && slots[position] != senderSlot) {
                found.positions[count] = position;
                found.slots[count] = slots[position];
                found.eastM[count] = dxM;
                found.northM[count] = dyM;
                found.distancesM2[count++] = distanceM2;
            }
        }
        found.count = count;
    }

    void describe(Nearby found, double nowS) {
        for (int radio = 0; radio < found.count; radio++) {
            int position = found.positions[radio];
            found.keys[radio] = keys[position];
            found.heightClasses[radio] = heightClasses[position];
            found.odometersM[radio] = odometers[2 * position] + odometers[2 * position + 1] * nowS;
        }
    }
}
