package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whether a source's headings and speeds agree with how its vehicles move. */
final class Plausibility {
    private static final double CLEAR_MOVE_M = 2;
    /** Within a longer step a vehicle may take several bends. */
    private static final double SHORT_STEP_S = 2;

    private static final double CONTRADICTION_DEG = 20;
    /** Lane changes contradict the heading now and then. */
    private static final double TOLERATED_SHARE = 0.2;

    private static final double SPEED_TOLERANCE = 1.4;
    private static final double ENOUGH_DRIVEN_M = 50;

    private long moves;
    private long contradictions;
    private long jumps;
    private double movedM;
    private double leastDueM;
    private double mostDueM;

    static boolean isClearMove(double distanceM, double stepS) {
        return distanceM > CLEAR_MOVE_M * Math.min(1, stepS);
    }

    /** How far the direction of a move lies outside the turn from one heading to the other. */
    static double headingErrorDeg(Sample from, Sample to) {
        double halfTurnDeg = Math.IEEEremainder(to.headingDeg() - from.headingDeg(), 360) / 2;
        double offDeg = Math.IEEEremainder(from.bearingDeg(to) - from.headingDeg() - halfTurnDeg, 360);
        return Math.max(0, Math.abs(offDeg) - Math.abs(halfTurnDeg));
    }

    void add(Leg leg) {
        double distanceM = leg.from.distanceM(leg.to());
        double stepS = leg.durationS();
        if (leg.isJump()) {
            jumps++;
            return;
        }
        if (isClearMove(distanceM, stepS)) {
            moves++;
            contradictions +=
                    headingErrorDeg(leg.from, leg.to()) > CONTRADICTION_DEG * (stepS > SHORT_STEP_S ? 1.5 : 1) ? 1 : 0;
        }
        if (leg.hasSpeeds()) {
            double fromMps = Math.abs(leg.from.speedMps());
            double toMps = Math.abs(leg.to().speedMps());
            movedM += distanceM;
            leastDueM += stepS * Math.min(fromMps, toMps) * (stepS > 5 * SHORT_STEP_S ? 0.5 : 1);
            mostDueM += stepS * Math.max(fromMps, toMps);
        }
    }

    List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (contradictions > TOLERATED_SHARE * moves) {
            warnings.add("the heading contradicts the motion in " + 100 * contradictions / moves
                    + " % of moves, so footprints may lie wrongly; expected degrees clockwise from +y");
        }
        if (jumps > 0) {
            warnings.add(jumps + " jump(s) are too far for the vehicle's speed, and count as teleports");
        }
        if (leastDueM > SPEED_TOLERANCE * movedM + ENOUGH_DRIVEN_M
                || movedM > SPEED_TOLERANCE * mostDueM + ENOUGH_DRIVEN_M) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the vehicles move %.0f m where their speeds make %.0f m; check the units of time, position and speed",
                    movedM,
                    leastDueM > movedM ? leastDueM : mostDueM));
        }
        return warnings;
    }
}
