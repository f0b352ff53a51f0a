package roadwave.engine.internal;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A SplitMix64 sequence. Restarting is one store, so a hot loop can give each link a stream of its own. */
public final class RandomStream implements RandomGenerator {
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this::nextLong);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this::nextLong);
    private long state;

    public RandomStream(long key) {
        state = key;
    }

    /** Continues as a new stream of this key would. */
    public void restart(long key) {
        state = key;
    }

    @Override
    public long nextLong() {
        state += Keys.STEP;
        return Keys.mix(state);
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }

    /** Draws Gamma variates from this stream. */
    public DoubleSupplier gamma(double shape, double scale) {
        ContinuousSampler sampler = AhrensDieterMarsagliaTsangGammaSampler.of(this::nextLong, shape, scale);
        return sampler::sample;
    }
}
