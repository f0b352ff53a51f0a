package roadwave.phy.internal.channel;

import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;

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
    private final KeyedDraws normals = KeyedDraws.normal();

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
        // The array holds the new draws, then z, and at last σ·z.
        normals.fill(frameKey, links.nearby.keys, links.count, links.shadowingsDb);
        if (correlated) {
            advance(links);
        }
        if (correlated && hasSecond) {
            mixInSecond(links, Keys.mix(frameKey));
        }
        for (int link = 0; link < links.count; link++) {
            links.shadowingsDb[link] *= sigmasDb[links.obstructed[link]];
        }
    }

    private void advance(Links links) {
        for (int link = 0; link < links.count; link++) {
            double z = step(
                    links.processes[link],
                    links.drivenM[link] * decaysPerM[links.obstructed[link]],
                    links.shadowingsDb[link]);
            links.processes[link] = z;
            links.shadowingsDb[link] = z;
        }
    }

    private void mixInSecond(Links links, long frameKey) {
        for (int link = 0; link < links.count; link++) {
            int state = links.obstructed[link];
            int pair = links.pairs[link];
            double second = step(
                    links.memory.secondShadowing(pair),
                    links.drivenM[link] * secondDecaysPerM[state],
                    normals.draw(frameKey + links.nearby.keys[link]));
            links.memory.setSecondShadowing(pair, (float) second);
            links.shadowingsDb[link] =
                    firstAmplitudes[state] * links.shadowingsDb[link] + secondAmplitudes[state] * second;
        }
    }

    private static double step(double z, double decay, double draw) {
        double rho = FastMath.exp(-decay);
        return rho * z + Math.sqrt(1 - rho * rho) * draw;
    }
}
