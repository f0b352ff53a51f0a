package roadwave.sumo.internal.trace;

/** A vehicle's front bumper at one step. Heading, speed and acceleration are NaN where the source does not give them. */
public record Sample(String type, double xM, double yM, double headingDeg, double speedMps, double accelerationMps2) {
    private static final double FASTEST_MPS = 100;
    /** SUMO changes lanes in one step, and shortcuts junctions that have no inner lanes. */
    private static final double SLACK_M = 12;

    public double distanceM(Sample to) {
        return Math.sqrt((to.xM - xM) * (to.xM - xM) + (to.yM - yM) * (to.yM - yM));
    }

    public double bearingDeg(Sample to) {
        return (Math.toDegrees(StrictMath.atan2(to.xM - xM, to.yM - yM)) + 360) % 360;
    }

    /** Whether the vehicle cannot have driven there. Over a long step it may have sped up and slowed down again. */
    boolean jumpsTo(Sample to, double stepS) {
        double topMps = Math.max(Math.abs(speedMps), Math.abs(to.speedMps));
        return distanceM(to) > SLACK_M + stepS * (Double.isNaN(topMps) ? FASTEST_MPS : 1.5 * topMps + stepS);
    }
}
