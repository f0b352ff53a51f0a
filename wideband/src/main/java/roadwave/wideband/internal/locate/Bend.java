package roadwave.wideband.internal.locate;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The vehicle's acceleration within a window. It sweeps each direct path over several Doppler bins, as does passing an anchor,
 * so that in a tight curve no one velocity would fit. All is in the steps of {@link Sweeps}.
 */
final class Bend {
    /** Along either axis: 1 m/s² at 3.75 GHz in a window of 1 s. */
    private static final int MOST_STEPS = 24;

    /** Over a steady velocity. A sharp turn at the window's edge gains less, and following it would lose the vehicle. */
    private static final double LEAST_GAIN = 1.2;

    private Bend() {}

    /**
     * One anchor's direct path.
     *
     * @param towardsX of the unit vector from the vehicle to the anchor
     * @param passingSteps the sweep at a steady velocity
     */
    record Path(double towardsX, double towardsY, double passingSteps, IntToDoubleFunction powerBySweep) {
        int sweep(double alongX, double alongY) {
            long steps = Math.round(passingSteps + alongX * towardsX + alongY * towardsY);
            return (int) Math.max(-Sweeps.MOST_STEPS, Math.min(Sweeps.MOST_STEPS, steps));
        }
    }

    /** Each path's sweep under the acceleration that explains most of their power. */
    static int[] sweeps(List<Path> paths) {
        int bestX = 0;
        int bestY = 0;
        double bestPower = LEAST_GAIN * power(paths, 0, 0);
        for (int alongX = -MOST_STEPS; alongX <= MOST_STEPS; alongX++) {
            for (int alongY = -MOST_STEPS; alongY <= MOST_STEPS; alongY++) {
                double power = power(paths, alongX, alongY);
                if (power > bestPower) {
                    bestPower = power;
                    bestX = alongX;
                    bestY = alongY;
                }
            }
        }
        int[] sweeps = new int[paths.size()];
        for (int anchor = 0; anchor < sweeps.length; anchor++) {
            sweeps[anchor] = paths.get(anchor).sweep(bestX, bestY);
        }
        return sweeps;
    }

    private static double power(List<Path> paths, int alongX, int alongY) {
        double power = 0;
        for (Path path : paths) {
            power += path.powerBySweep().applyAsDouble(path.sweep(alongX, alongY));
        }
        return power;
    }
}
