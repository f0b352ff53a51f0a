package roadwave.mobility.internal;

/**
 * Where a vehicle is, and the straight line that it follows until it is next moved.
 *
 * <p>The velocity is apart from heading and speed so that a trace can aim exactly at its next sample, and a lane change
 * can drift sideways.
 *
 * @param turnDegPerS clockwise; whoever sets it must renew the motion every few degrees
 * @param zM the height of the road, or NaN for one that is level with whatever it is compared to
 */
public record Motion(
        double xM,
        double yM,
        double headingDeg,
        double speedMps,
        double accelerationMps2,
        double velocityXMps,
        double velocityYMps,
        double turnDegPerS,
        double zM,
        double climbMps) {

    /** Motion with no turn, at no known height. */
    public Motion(
            double xM,
            double yM,
            double headingDeg,
            double speedMps,
            double accelerationMps2,
            double velocityXMps,
            double velocityYMps) {
        this(xM, yM, headingDeg, speedMps, accelerationMps2, velocityXMps, velocityYMps, 0, Double.NaN, 0);
    }

    /** Motion along the heading. */
    public static Motion along(double xM, double yM, double headingDeg, double speedMps, double accelerationMps2) {
        return new Motion(
                xM,
                yM,
                headingDeg,
                speedMps,
                accelerationMps2,
                speedMps * Headings.unitX(headingDeg),
                speedMps * Headings.unitY(headingDeg));
    }

    boolean isAtRest() {
        return velocityXMps == 0 && velocityYMps == 0 && turnDegPerS == 0 && climbMps == 0;
    }

    /** The rate at which the odometer runs. */
    public double groundSpeedMps() {
        return Math.sqrt(velocityXMps * velocityXMps + velocityYMps * velocityYMps);
    }
}
