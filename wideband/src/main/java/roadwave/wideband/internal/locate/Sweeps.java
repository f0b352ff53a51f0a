package roadwave.wideband.internal.locate;

/**
 * The steady sweeps that a path's Doppler shift can make within a window, in steps of half a Doppler bin from the window's
 * start to its end. A sweep of k steps turns the phase by π·k·u²/2, where u runs from −½ to ½.
 */
final class Sweeps {
    /** To either side of none. */
    static final int MOST_STEPS = 32;

    private static final double STEP_BINS = 0.5;

    /** By sweep, the complex factors that take it out of a window. */
    private final double[][] factors;

    private final double stepHzPerS;

    Sweeps(int window, double snapshotS) {
        stepHzPerS = STEP_BINS / (window * snapshotS * window * snapshotS);
        factors = new double[2 * MOST_STEPS + 1][2 * window];
        for (int steps = -MOST_STEPS; steps <= MOST_STEPS; steps++) {
            for (int snapshot = 0; snapshot < window; snapshot++) {
                double fromMiddle = (snapshot + 0.5) / window - 0.5;
                double phaseRad = -Math.PI * steps * STEP_BINS * fromMiddle * fromMiddle;
                factors[MOST_STEPS + steps][2 * snapshot] = StrictMath.cos(phaseRad);
                factors[MOST_STEPS + steps][2 * snapshot + 1] = StrictMath.sin(phaseRad);
            }
        }
    }

    double stepHzPerS() {
        return stepHzPerS;
    }

    double[] factors(int steps) {
        return factors[MOST_STEPS + steps];
    }
}
