package roadwave.sumo.internal.trace;

import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.VehicleType;
import roadwave.sumo.internal.trace.TrajectorySettings.Reference;

/** A leg as it is driven: the sampled point moves in a straight line, while the vehicle turns evenly about it. */
final class Course {
    private static final double LEAST_TELLING_MOVE_M = 1e-3;
    /** Below this, moves are a receiver's noise. */
    private static final double STANDSTILL_MPS = 0.1;
    /** Where the source has no headings, a vehicle swings into each new direction this fast. */
    private static final double SWING_DEG_PER_S = 90;
    /** A turn is driven as straight pieces of this much, at whose ends a 12 m bus is under 1 cm off. */
    private static final double PIECE_DEG = 3;
    /** A faster turn is made at once. */
    private static final double FASTEST_DEG_PER_S = 3600;

    private final Sample from;
    private final Sample to;
    private final long startNs;
    private final double stepS;
    private final double startDeg;
    private final double turnDegPerS;
    private final long turnEndNs;

    /** {@code presentDeg} is NaN where it is not known. One that jumps waits where it is. */
    Course(Leg leg, double presentDeg) {
        from = leg.from;
        to = leg.isJump() ? from : leg.to();
        startNs = leg.startNs;
        stepS = leg.next() == null ? 1 : leg.durationS();
        boolean isGiven = !Double.isNaN(to.headingDeg());
        double aimDeg = isGiven || !showsDirection(leg) ? to.headingDeg() : from.bearingDeg(to);
        startDeg = firstKnown(from.headingDeg(), firstKnown(presentDeg, firstKnown(aimDeg, 90)));
        double turnDeg = Math.IEEEremainder(firstKnown(aimDeg, startDeg) - startDeg, 360);
        double turnS = isGiven ? stepS : Math.abs(turnDeg) / SWING_DEG_PER_S;
        boolean turns = Math.abs(turnDeg) > 1e-9 && Math.abs(turnDeg) <= FASTEST_DEG_PER_S * turnS;
        turnDegPerS = turns ? turnDeg / turnS : 0;
        turnEndNs = startNs + (turns ? Time.fromSeconds(turnS) : 0);
    }

    static boolean showsDirection(Leg leg) {
        return leg.from.distanceM(leg.to()) > LEAST_TELLING_MOVE_M
                && !(Math.abs(leg.from.speedMps()) + Math.abs(leg.to().speedMps()) < STANDSTILL_MPS)
                && !leg.isJump();
    }

    /** When the motion that holds at this time of the source's clock must be renewed, if before the leg ends. */
    long renewalNs(long timeNs) {
        return timeNs >= turnEndNs
                ? Long.MAX_VALUE
                : timeNs + Math.min(turnEndNs - timeNs, Math.round(PIECE_DEG / Math.abs(turnDegPerS) * Time.SECOND_NS));
    }

    /** Of the front bumper. What the source leaves out follows from the samples. */
    Motion motion(long timeNs, Reference reference, VehicleType type) {
        double elapsedS = Time.toSeconds(timeNs - startNs);
        double headingDeg =
                Headings.turned(startDeg, turnDegPerS * Time.toSeconds(Math.min(timeNs, turnEndNs) - startNs));
        double rateDegPerS = timeNs < turnEndNs ? turnDegPerS : 0;
        double velocityXMps = (to.xM() - from.xM()) / stepS;
        double velocityYMps = (to.yM() - from.yM()) / stepS;
        double climbMps = firstKnown((to.zM() - from.zM()) / stepS, 0);
        double speedMps = firstKnown(from.speedMps(), from.distanceM(to) / stepS);
        double accelerationMps2 =
                firstKnown(from.accelerationMps2(), firstKnown((to.speedMps() - from.speedMps()) / stepS, 0));
        double xM = from.xM() + velocityXMps * elapsedS;
        double yM = from.yM() + velocityYMps * elapsedS;
        if (reference != Reference.FRONT) {
            double aheadM = reference == Reference.REAR ? type.lengthM() : type.lengthM() / 2;
            double aheadXM = aheadM * Headings.unitX(headingDeg);
            double aheadYM = aheadM * Headings.unitY(headingDeg);
            xM += aheadXM + (reference == Reference.CORNER ? type.lengthM() / 2 : 0);
            yM += aheadYM + (reference == Reference.CORNER ? type.widthM() / 2 : 0);
            velocityXMps += Math.toRadians(rateDegPerS) * aheadYM;
            velocityYMps -= Math.toRadians(rateDegPerS) * aheadXM;
        }
        return new Motion(
                xM,
                yM,
                headingDeg,
                speedMps + accelerationMps2 * elapsedS,
                accelerationMps2,
                velocityXMps,
                velocityYMps,
                rateDegPerS,
                from.zM() + climbMps * elapsedS,
                climbMps);
    }

    private static double firstKnown(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
