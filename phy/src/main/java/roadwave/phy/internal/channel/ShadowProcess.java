package roadwave.phy.internal.channel;

import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;

/**
 * One exponential of correlated shadowing, at unit variance.
 *
 * <pre>z ← ρ·z + √(1 − ρ²)·N(0, 1),   ρ = exp(−Δd/d_c)</pre>
 *
 * <p>The draws are keyed by the pair and the step, and what lies between two steps is filled in from them, so no value
 * depends on when or how often the link is used.
 */
final class ShadowProcess implements PairProcess {
    /** Up to this Δd/d_c in a step, series and the {@link BridgeStock} serve. */
    private static final double SHORT_DECAY = 0.25;

    /** The process is level over no more than this share of a decorrelation distance. */
    private static final double GRAIN = SHORT_DECAY / Moment.PARTS;

    private static final double EXACT_GRAIN = 0x1p-20;

    /** In decorrelation distances: so far apart, two values are as good as independent. */
    private static final double UNRELATED = 8;

    private final long purposeKey;
    private final RandomStreams streams;
    private final double shortDecay;
    private final double grain;

    // Each by link state.
    private final double[] decaysPerM;
    private final Bridge[] longBridges;

    private final double spanM;

    ShadowProcess(double losDistanceM, double olosDistanceM, long purposeKey, RandomStreams streams, boolean isExact) {
        this.streams = streams;
        this.purposeKey = purposeKey;
        shortDecay = isExact ? -1 : SHORT_DECAY;
        grain = isExact ? EXACT_GRAIN : GRAIN;
        decaysPerM = new double[] {1 / losDistanceM, 1 / olosDistanceM};
        spanM = UNRELATED * Math.max(losDistanceM, olosDistanceM);
        int halvings = Bridge.halvingsInto(spanM / Math.min(losDistanceM, olosDistanceM) / grain);
        longBridges =
                new Bridge[] {new Bridge(spanM / losDistanceM, halvings), new Bridge(spanM / olosDistanceM, halvings)};
    }

    @Override
    public boolean dependsOnLinkState() {
        return decaysPerM[0] != decaysPerM[1];
    }

    @Override
    public long stepKey(long step) {
        return Keys.combine(purposeKey + streams.saltAt(step * Moment.STEP_NS), step);
    }

    /** As if the state had never changed. Both states share their draws, so a change of state moves the value little. */
    @Override
    public double unfollowed(long pairKey, int state, double odometerM) {
        long key = purposeKey + pairKey;
        double spans = Math.max(0, odometerM / spanM);
        long span = (long) spans;
        return longBridges[state].at(
                spans - Math.floor(spans), Bridge.draw(key, span), Bridge.draw(key, span + 1), Keys.combine(key, span));
    }

    @Override
    public double next(double z, int state, double drivenM, long key) {
        double decay = drivenM * decaysPerM[state];
        double rho = decay <= shortDecay ? shortRho(decay) : FastMath.exp(-decay);
        return rho * z + Math.sqrt(1 - rho * rho) * KeyedDraws.normal(Keys.mix(key));
    }

    @Override
    public double within(double z, int state, double drivenM, long key, Moment moment) {
        double decay = drivenM * decaysPerM[state];
        if (decay > shortDecay) {
            var bridge = new Bridge(decay, Bridge.halvingsInto(decay / grain));
            return bridge.at(moment.share(), z, next(z, state, drivenM, key), key);
        }
        long bits = Keys.mix(key);
        double rho = shortRho(decay);
        double spread = Math.sqrt(1 - rho * rho);
        double share = moment.part() * (1.0 / Moment.PARTS);
        double change = (rho - 1) * z + spread * KeyedDraws.normal(bits);
        double stray = spread * (1 + decay * 0.5) * BridgeStock.at(moment.part(), bits);
        // The last factor is the pull toward 0 that a Brownian bridge lacks.
        return (z + share * change + stray) * (1 - decay * decay * (share * (1 - share) * 0.5));
    }

    private static double shortRho(double decay) {
        return 1 - decay + decay * decay * (0.5 - decay * (1.0 / 6 - decay * (1.0 / 24)));
    }
}
