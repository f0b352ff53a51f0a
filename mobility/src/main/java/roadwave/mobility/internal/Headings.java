package roadwave.mobility.internal;

/** Turns headings, in degrees clockwise from +y, into unit vectors that are exact along the axes. */
public final class Headings {
    private Headings() {}

    /** From 0 to 360 after any turn; unchanged without one. */
    public static double turned(double headingDeg, double turnDeg) {
        return turnDeg == 0 ? headingDeg : ((headingDeg + turnDeg) % 360 + 360) % 360;
    }

    public static double unitX(double headingDeg) {
        if (headingDeg == 90) {
            return 1;
        }
        if (headingDeg == 270) {
            return -1;
        }
        return headingDeg == 180 ? 0 : StrictMath.sin(Math.toRadians(headingDeg));
    }

    public static double unitY(double headingDeg) {
        return headingDeg == 90 || headingDeg == 270 ? 0 : StrictMath.cos(Math.toRadians(headingDeg));
    }
}
