package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;

/** The gain of a shadowing value, to the nearest 1/128 of σ: enough for a link that only interferes. */
final class StartGains {
    private static final int STEPS_PER_SIGMA = 128;

    /** Eight σ either way, which one draw in 10^15 passes. */
    private static final int STEPS = 16 * STEPS_PER_SIGMA;

    /** By value, then link state. */
    private final double[] gains = new double[2 * STEPS];

    StartGains(double losSigmaDb, double olosSigmaDb) {
        Arrays.setAll(gains, index -> {
            int step = index / 2 - STEPS / 2;
            double lossDb = (index % 2 == 0 ? losSigmaDb : olosSigmaDb) * step / STEPS_PER_SIGMA;
            return FastMath.exp(-lossDb * Decibels.LN_PER_DB);
        });
    }

    double of(double z, int state) {
        return gains[2 * ((FastMath.round(z * STEPS_PER_SIGMA) + STEPS / 2) & (STEPS - 1)) + state];
    }
}
