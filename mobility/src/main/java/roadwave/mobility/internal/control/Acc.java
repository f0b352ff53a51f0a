package roadwave.mobility.internal.control;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;

/**
 * {@code u = −((v − v_p) + λ·(s0 + T·v − g))/T}, or cruise control where that asks for less. String stable for T of at
 * least twice the engine lag. Source: Rajamani, equation 6.18.
 */
@ModelName(value = "acc", doc = "Adaptive cruise control, by radar alone.")
public record Acc(
        @Setting(unit = SECOND, orElse = "1.2 s", range = POSITIVE, doc = "Time headway, T.")
        double headwayS,

        @Setting(orElse = "0.1", range = POSITIVE, doc = "Gain on the spacing error, λ.")
        double lambda,

        @Setting(unit = METRE, orElse = "2 m", range = NOT_NEGATIVE, doc = "Gap at rest, s0.")
        double standstillGapM)
        implements Controller {

    @Override
    public double accelerationMps2(Situation situation) {
        return Math.min(situation.cruiseMps2(), limitMps2(situation));
    }

    /** The most that the vehicle ahead allows; infinite without one. */
    public double limitMps2(Situation situation) {
        Situation.Radar ahead = situation.radar().orElse(null);
        double speedMps = situation.own().speedMps();
        return ahead == null
                ? Double.POSITIVE_INFINITY
                : (ahead.speedMps() - speedMps + lambda * (ahead.gapM() - steadyGapM(speedMps))) / headwayS;
    }

    @Override
    public double steadyGapM(double speedMps) {
        return standstillGapM + headwayS * speedMps;
    }

    @Override
    public boolean listensTo(int member, int index) {
        return false;
    }
}
