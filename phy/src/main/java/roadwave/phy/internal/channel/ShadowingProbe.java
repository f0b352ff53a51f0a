package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.channel.PairProcess.Moment;

/**
 * Measures the autocorrelation of a scenario's shadowing, by driving one link through the same processes that a run uses.
 * A run's own links may never be obstructed, or for too short a way to tell.
 */
public final class ShadowingProbe {
    private ShadowingProbe() {}

    /** Returns the sample autocorrelation at 0, 1, ... {@code lags} times {@code stepM}; NaN where σ is 0. */
    public static double[] autocorrelation(
            ChannelSettings settings, RandomStreams streams, boolean obstructed, double stepM, int lags, int samples) {
        double[] shadowingsDb = drive(settings, streams, obstructed, stepM, samples);
        double[] covariances = new double[lags + 1];
        for (int lag = 0; lag <= lags; lag++) {
            double sum = 0;
            for (int sample = lag; sample < samples; sample++) {
                sum += shadowingsDb[sample] * shadowingsDb[sample - lag];
            }
            covariances[lag] = sum / (samples - lag);
        }
        return Arrays.stream(covariances)
                .map(covariance -> covariance / covariances[0])
                .toArray();
    }

    /** One sample a step, from its middle. */
    private static double[] drive(
            ChannelSettings settings, RandomStreams streams, boolean obstructed, double stepM, int samples) {
        var shadowing = new Shadowing(settings, streams, false);
        int state = obstructed ? 1 : 0;
        long pairKey = streams.key("probe " + state);
        double[] shadowingsDb = new double[samples];
        if (shadowing.processes().isEmpty()) {
            Arrays.setAll(shadowingsDb, frame -> shadowing.independentDb(Keys.mix(frame) + pairKey, state));
        }
        Moment middle = Moment.after(Moment.STEP_NS / 2);
        for (int index = 0; index < shadowing.processes().size(); index++) {
            PairProcess process = shadowing.processes().get(index);
            double z = process.unfollowed(pairKey, state, 0);
            for (int step = 0; step < samples; step++) {
                long key = process.stepKey(step) + pairKey;
                shadowingsDb[step] += shadowing.sigmaDb(index, state) * process.within(z, state, stepM, key, middle);
                z = process.next(z, state, stepM, key);
            }
        }
        return shadowingsDb;
    }
}
