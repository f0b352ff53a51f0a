package roadwave.mobility.internal.control;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;
import roadwave.mobility.VehicleState;

/** {@code h·du/dt = −u + k_p·(g − s0 − h·v) + k_d·(v_p − v − h·a) + A_p}, by forward Euler; 0 until it has heard. */
@ModelName(value = "ploeg", doc = "Ploeg's controller, with a time headway and the predecessor's data alone.")
public record Ploeg(
        @Setting(unit = SECOND, orElse = "0.5 s", range = POSITIVE, doc = "Time headway, h.")
        double headwayS,

        @Setting(orElse = "0.2", doc = "Gain on the spacing error.")
        double kp,

        @Setting(orElse = "0.7", doc = "Gain on its rate of change.")
        double kd,

        @Setting(unit = METRE, orElse = "2 m", range = NOT_NEGATIVE, doc = "Gap at rest, s0.")
        double standstillGapM,

        @Setting(orElse = "commanded", doc = "Which received acceleration is fed forward.")
        Cams.Acceleration feedForward)
        implements Controller {

    @Override
    public double accelerationMps2(Situation situation) {
        Situation.Heard predecessor = situation.cam(situation.index() - 1).orElse(null);
        if (predecessor == null) {
            return 0;
        }
        VehicleState own = situation.own();
        Situation.Radar ahead = Cams.ahead(situation, predecessor);
        double aimMps2 = kp * (ahead.gapM() - steadyGapM(own.speedMps()))
                + kd * (ahead.speedMps() - own.speedMps() - headwayS * own.accelerationMps2())
                + feedForward.of(predecessor);
        return own.commandedAccelerationMps2()
                + (aimMps2 - own.commandedAccelerationMps2()) * Math.min(1, situation.stepS() / headwayS);
    }

    @Override
    public double steadyGapM(double speedMps) {
        return standstillGapM + headwayS * speedMps;
    }

    @Override
    public boolean listensTo(int member, int index) {
        return member == index - 1;
    }
}
