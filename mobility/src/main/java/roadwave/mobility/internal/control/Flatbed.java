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

/** {@code u = −k_a·a + k_v·(v_p − v) + k_p·(g − D − h·(v − v_0))}; 0 until leader and predecessor have been heard. */
@ModelName(value = "flatbed", doc = "The flatbed tow truck controller.")
public record Flatbed(
        @Setting(unit = METRE, orElse = "5 m", range = POSITIVE, doc = "Constant gap, D.")
        double gapM,

        @Setting(
                unit = SECOND,
                orElse = "4 s",
                range = NOT_NEGATIVE,
                doc = "Headway on the speed relative to the leader, h.")
        double headwayS,

        @Setting(orElse = "2.4", doc = "Gain on the own acceleration.")
        double ka,

        @Setting(orElse = "0.6", doc = "Gain on the speed difference to the predecessor.")
        double kv,

        @Setting(orElse = "12", doc = "Gain on the spacing error.")
        double kp)
        implements Controller {

    @Override
    public double accelerationMps2(Situation situation) {
        Situation.Heard leader = situation.cam(0).orElse(null);
        Situation.Heard predecessor = situation.cam(situation.index() - 1).orElse(null);
        if (leader == null || predecessor == null) {
            return 0;
        }
        VehicleState own = situation.own();
        double errorM =
                Cams.ahead(situation, predecessor).gapM() - gapM - headwayS * (own.speedMps() - leader.speedMps());
        return -ka * own.accelerationMps2() + kv * (predecessor.speedMps() - own.speedMps()) + kp * errorM;
    }

    @Override
    public double steadyGapM(double speedMps) {
        return gapM;
    }
}
