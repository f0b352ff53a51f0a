package roadwave.engine.internal;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A SplitMix64 sequence. Restarting is one store, so a hot loop can give each link a stream of its own. */
public final class RandomStream implements RandomGenerator {
    /** One object for all samplers, so that the call from them has one target and is inlined. */
    private final UniformRandomProvider bits = this::nextLong;

    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(bits);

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

    /** Draws Gamma variates from this stream. */
    public DoubleSupplier gamma(double shape, double scale) {
        ContinuousSampler sampler = AhrensDieterMarsagliaTsangGammaSampler.of(bits, shape, scale);
        return sampler::sample;
    }
}
