package roadwave.mobility.internal.control;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;

/**
 * Constant spacing with the leader's and the predecessor's data; 0 until both have been heard. With w = ξ + √(ξ² − 1):
 *
 * <pre>u = (1 − C1)·A_p + C1·A_0 − (2ξ − C1·w)·ω_n·(v − v_p) − C1·w·ω_n·(v − v_0) − ω_n²·(g_set − g)</pre>
 *
 * <p>Source: Rajamani, equation 7.39.
 */
@ModelName(value = "cacc", doc = "PATH's cooperative adaptive cruise control.")
public record PathCacc(
        @Setting(unit = METRE, orElse = "5 m", range = POSITIVE, doc = "Constant gap.")
        double gapM,

        @Setting(orElse = "0.5", range = FRACTION, doc = "Weight of the leader against the predecessor, C1.")
        double c1,

        @Setting(orElse = "1", doc = "Damping ratio ξ, at least 1.")
        double xi,

        @Setting(orElse = "0.2", range = POSITIVE, doc = "Bandwidth ω_n, in rad/s.")
        double omegaN,

        @Setting(orElse = "commanded", doc = "Which received acceleration is fed forward.")
        Cams.Acceleration feedForward)
        implements Controller {

    public PathCacc {
        if (xi < 1) {
            throw new SettingException("xi", "expected at least 1");
        }
    }

    @Override
    public double accelerationMps2(Situation situation) {
        Situation.Heard leader = situation.cam(0).orElse(null);
        Situation.Heard predecessor = situation.cam(situation.index() - 1).orElse(null);
        if (leader == null || predecessor == null) {
            return 0;
        }
        double speedMps = situation.own().speedMps();
        double leaderWeight = c1 * (xi + Math.sqrt(xi * xi - 1));
        return (1 - c1) * feedForward.of(predecessor)
                + c1 * feedForward.of(leader)
                - (2 * xi - leaderWeight) * omegaN * (speedMps - predecessor.speedMps())
                - leaderWeight * omegaN * (speedMps - leader.speedMps())
                - omegaN * omegaN * (gapM - Cams.ahead(situation, predecessor).gapM());
    }

    @Override
    public double steadyGapM(double speedMps) {
        return gapM;
    }
}
