package roadwave.facilities.internal.fault;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.SECOND;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Time;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.FastMath;

/**
 * Gilbert's model in continuous time: each directed link alternates between good and bad spells of exponential length,
 * and loses every frame in a bad one. Its bursts are thus as long whatever the message rate.
 */
@ModelName(value = "burst", doc = "Loses frames in bursts of random length.")
public record BurstLoss(
        @Setting(range = FRACTION, doc = "Share of time that a link is in a burst.")
        double probability,

        @Setting(unit = SECOND, range = POSITIVE, doc = "Mean length of a burst.")
        double meanDurationS)
        implements FaultModel {

    /** After this many time constants a link's past has no measurable effect, and is dropped. */
    private static final double FORGOTTEN_AFTER = 30;

    private record Spell(boolean bad, long seenNs) {}

    @Override
    public Fault create() {
        double timeConstantNs = Math.max(1, meanDurationS * (1 - probability) * Time.SECOND_NS);
        return new Fault() {
            private final Map<Long, Spell> spells = new HashMap<>();
            private long sweptNs;

            @Override
            public boolean drops(long linkKey, long nowNs, RandomGenerator random) {
                if (nowNs - sweptNs > FORGOTTEN_AFTER * timeConstantNs) {
                    spells.values().removeIf(spell -> nowNs - spell.seenNs() > FORGOTTEN_AFTER * timeConstantNs);
                    sweptNs = nowNs;
                }
                Spell last = spells.get(linkKey);
                double badProbability = probability;
                if (last != null) {
                    badProbability += ((last.bad() ? 1 : 0) - probability)
                            * FastMath.exp((last.seenNs() - nowNs) / timeConstantNs);
                }
                boolean bad = random.nextDouble() < badProbability;
                spells.put(linkKey, new Spell(bad, nowNs));
                return bad;
            }
        };
    }
}
