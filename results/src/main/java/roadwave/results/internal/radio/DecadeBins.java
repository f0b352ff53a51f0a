package roadwave.results.internal.radio;

/** Bins that are 1 unit wide up to 200, 10 units up to 2000, and so on. */
final class DecadeBins {
    private static final int FIRST_DECADE_BINS = 200;
    private static final int LATER_DECADE_BINS = 180;

    private DecadeBins() {}

    static int binOf(long units) {
        long steps = units;
        int offset = 0;
        while (steps >= FIRST_DECADE_BINS) {
            steps /= 10;
            offset += LATER_DECADE_BINS;
        }
        return offset + (int) steps;
    }

    /** The bin's lower edge, in units. */
    static long edge(int bin) {
        long step = 1;
        int steps = bin;
        while (steps >= FIRST_DECADE_BINS) {
            steps -= LATER_DECADE_BINS;
            step *= 10;
        }
        return steps * step;
    }
}
