package roadwave.phy.internal.channel;

import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.FastMath;

/**
 * Log-normal shadowing: one autoregressive process of unit variance per pair, scaled by the present state's σ.
 *
 * <pre>z ← ρ·z + √(1 − ρ²)·N(0, 1),   ρ = exp(−Δd/d_c)</pre>
 *
 * <p>The step is exact for any Δd, so the statistics do not depend on how often a link is sampled. A sum of two
 * exponentials is the weighted sum of two such processes.
 */
final class Shadowing {
    private final boolean correlated;
    private final boolean hasSecond;
    private final long purposeKey;
    private final RandomStream random = new RandomStream(0);

    // Each indexed by Links.obstructed.
    private final double[] sigmasDb = new double[2];
    private final double[] decaysPerM = new double[2];
    private final double[] secondDecaysPerM = new double[2];
    private final double[] firstAmplitudes = new double[2];
    private final double[] secondAmplitudes = new double[2];

    Shadowing(ChannelSettings settings, RandomStreams streams) {
        correlated = settings.shadowingKind() == ChannelSettings.ShadowingKind.CORRELATED;
        hasSecond = settings.hasSecondExponential();
        purposeKey = streams.key("shadowing");
        for (int state = 0; state < 2; state++) {
            ShadowingSettings own = settings.shadowing(state == 1);
            sigmasDb[state] = own.sigmaDb().orElseThrow();
            decaysPerM[state] = 1 / own.decorrelationDistanceM().orElseThrow();
            secondDecaysPerM[state] = 1 / own.secondOrIdle().decorrelationDistanceM();
            firstAmplitudes[state] = Math.sqrt(1 - own.secondOrIdle().weight());
            secondAmplitudes[state] = Math.sqrt(own.secondOrIdle().weight());
        }
    }

    double sigmaDb(int state) {
        return sigmasDb[state];
    }

    void fill(Links links) {
        long frameKey = Keys.combine(purposeKey, links.timeNs) + links.sender().key();
        for (int link = 0; link < links.count; link++) {
            random.restart(frameKey + links.receiver(link).key());
            int state = links.obstructed[link];
            double z = correlated
                    ? advance(links.memory, links.pairs[link], state, links.drivenM[link])
                    : random.nextGaussian();
            links.shadowingsDb[link] = sigmasDb[state] * z;
        }
    }

    private double advance(PairMemory memory, int pair, int state, double drivenM) {
        float first = step(memory.shadowing(pair), drivenM * decaysPerM[state]);
        memory.setShadowing(pair, first);
        if (!hasSecond) {
            return first;
        }
        float second = step(memory.secondShadowing(pair), drivenM * secondDecaysPerM[state]);
        memory.setSecondShadowing(pair, second);
        return firstAmplitudes[state] * first + secondAmplitudes[state] * second;
    }

    private float step(float z, double decay) {
        double rho = FastMath.exp(-decay);
        return (float) (rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian());
    }
}
