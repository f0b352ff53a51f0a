package roadwave.mobility.internal.control;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;

/** Holds the platoon's set speed, blind to the vehicle ahead: {@code u = clamp(−k_p·(v − v_set))}. */
@ModelName(value = "cruise", doc = "Cruise control alone.")
public record Cruise(
        @Setting(unit = METRE, orElse = "50 m", range = POSITIVE, doc = "The gap at the start.")
        double gapM) implements Controller {
    @Override
    public double accelerationMps2(Situation situation) {
        return situation.cruiseMps2();
    }

    @Override
    public double steadyGapM(double speedMps) {
        return gapM;
    }

    @Override
    public boolean listensTo(int member, int index) {
        return false;
    }
}
