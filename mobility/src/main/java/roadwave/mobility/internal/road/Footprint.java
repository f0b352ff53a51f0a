package roadwave.mobility.internal.road;

import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;

/** A vehicle's rectangle on the ground at one instant, by its centre, and its velocity then. */
record Footprint(
        Vehicle vehicle,
        double xM,
        double yM,
        double forwardX,
        double forwardY,
        double velocityXMps,
        double velocityYMps) {
    /** Bumpers that are held together must not overlap by rounding. */
    private static final double ROUNDING_M = 1e-9;

    /** {@code frontXM} and {@code velocityXMps} are given, since a vehicle on the road knows them better than the fleet. */
    static Footprint of(Vehicle vehicle, double frontXM, double velocityXMps, long nowNs) {
        Motion motion = vehicle.motion();
        double forwardX = Headings.unitX(motion.headingDeg());
        double forwardY = Headings.unitY(motion.headingDeg());
        double halfLengthM = vehicle.type().lengthM() / 2;
        return new Footprint(
                vehicle,
                frontXM - halfLengthM * forwardX,
                vehicle.yM(nowNs) - halfLengthM * forwardY,
                forwardX,
                forwardY,
                velocityXMps,
                motion.velocityYMps());
    }

    /** How far the rectangle reaches from its centre along a unit vector. */
    double reachM(double unitX, double unitY) {
        return vehicle.type().lengthM() / 2 * Math.abs(forwardX * unitX + forwardY * unitY)
                + vehicle.type().widthM() / 2 * Math.abs(forwardX * unitY - forwardY * unitX);
    }

    boolean overlaps(Footprint other) {
        return comesWithin(-ROUNDING_M, 0, other);
    }

    /** False if some side of either keeps them more than the margin apart, all through the time at their velocities. */
    boolean comesWithin(double marginM, double durationS, Footprint other) {
        return clearanceM(other, forwardX, forwardY, durationS) < marginM
                && clearanceM(other, -forwardY, forwardX, durationS) < marginM
                && clearanceM(other, other.forwardX, other.forwardY, durationS) < marginM
                && clearanceM(other, -other.forwardY, other.forwardX, durationS) < marginM;
    }

    /** Within 45 degrees. */
    boolean headsLike(Footprint other) {
        return forwardX * other.forwardX + forwardY * other.forwardY > Math.sqrt(0.5);
    }

    boolean isBehind(Footprint other) {
        return (other.xM - xM) * forwardX + (other.yM - yM) * forwardY >= 0;
    }

    double closingSpeedMps(Footprint other) {
        return StrictMath.hypot(other.velocityXMps - velocityXMps, other.velocityYMps - velocityYMps);
    }

    /** The least room between the two along a unit vector. */
    private double clearanceM(Footprint other, double unitX, double unitY, double durationS) {
        double apartM = (other.xM - xM) * unitX + (other.yM - yM) * unitY;
        double partingMps = (other.velocityXMps - velocityXMps) * unitX + (other.velocityYMps - velocityYMps) * unitY;
        double laterM = apartM + partingMps * durationS;
        double leastM = apartM * laterM <= 0 ? 0 : Math.min(Math.abs(apartM), Math.abs(laterM));
        return leastM - reachM(unitX, unitY) - other.reachM(unitX, unitY);
    }
}
