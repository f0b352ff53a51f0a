package roadwave.mobility.internal.control;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import java.util.Optional;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;
import roadwave.mobility.VehicleState;

/**
 * By CAMs alone, with r the distance to a neighbour (leader and predecessor) and D the sum of steady gaps and lengths
 * up to it; 0 until every member ahead has been heard, since their lengths are needed.
 *
 * <pre>u = (−b·(v − v_0) + mean(k·(r − D)))/1000</pre>
 */
@ModelName(value = "consensus", doc = "The consensus controller, on positions from CAMs.")
public record Consensus(
        @Setting(unit = SECOND, orElse = "0.8 s", range = NOT_NEGATIVE, doc = "Time headway, h.")
        double headwayS,

        @Setting(unit = METRE, orElse = "15 m", range = NOT_NEGATIVE, doc = "Gap at rest.")
        double standstillGapM,

        @Setting(orElse = "1800", doc = "Gain on the speed difference to the leader.")
        double b,

        @Setting(orElse = "460", doc = "The first follower's gain on its distance to the leader.")
        double kFirst,

        @Setting(orElse = "80", doc = "Later followers' gain on their distance to the leader.")
        double kLeader,

        @Setting(orElse = "860", doc = "Their gain on the distance to the predecessor.")
        double kPredecessor)
        implements Controller {

    private static final double GAIN_SCALE = 1000;

    @Override
    public double accelerationMps2(Situation situation) {
        double lengthsM = 0;
        for (int member = 0; member < situation.index(); member++) {
            Optional<Situation.Heard> heard = situation.cam(member);
            if (heard.isEmpty()) {
                return 0;
            }
            lengthsM += heard.get().state().lengthM();
        }
        VehicleState own = situation.own();
        VehicleState leader = situation.cam(0).orElseThrow().state();
        VehicleState predecessor =
                situation.cam(situation.index() - 1).orElseThrow().state();
        double gapM = steadyGapM(leader.speedMps());
        double leaderErrorM = Cams.distanceM(own, leader) - situation.index() * gapM - lengthsM;
        double predecessorErrorM = Cams.distanceM(own, predecessor) - gapM - predecessor.lengthM();
        double spacing = situation.index() == 1
                ? kFirst * leaderErrorM
                : (kLeader * leaderErrorM + kPredecessor * predecessorErrorM) / 2;
        return (spacing - b * (own.speedMps() - leader.speedMps())) / GAIN_SCALE;
    }

    @Override
    public double steadyGapM(double speedMps) {
        return standstillGapM + headwayS * speedMps;
    }
}
