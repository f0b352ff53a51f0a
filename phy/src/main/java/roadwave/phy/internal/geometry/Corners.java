package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** Each vehicle's centre and corners along and across the line-up's axis, by rank, from which its shade follows. */
final class Corners {
    private static final int ALONG0 = 0;
    private static final int VELOCITY_ALONG = 1;
    private static final int ACROSS0 = 2;
    private static final int VELOCITY_ACROSS = 3;

    // From the centre to the two front corners; the rear ones lie opposite.
    private static final int LEFT_ALONG = 4;
    private static final int LEFT_ACROSS = 5;
    private static final int RIGHT_ALONG = 6;
    private static final int RIGHT_ACROSS = 7;
    private static final int STRIDE = 8;

    /** A corner nearer than this to abreast has a slope too steep to round well. */
    private static final double ABREAST_M = 1e-3;

    private double[] values = new double[0];

    void set(int rank, Body body, Axis axis) {
        int own = STRIDE * rank;
        if (own >= values.length) {
            values = Arrays.copyOf(values, 2 * own + STRIDE);
        }
        values[own + ALONG0] = axis.along(body.centreXM(0), body.centreYM(0));
        values[own + VELOCITY_ALONG] = axis.along(body.velocityXMps(), body.velocityYMps());
        values[own + ACROSS0] = axis.across(body.centreXM(0), body.centreYM(0));
        values[own + VELOCITY_ACROSS] = axis.across(body.velocityXMps(), body.velocityYMps());
        double cos = axis.along(body.forwardX, body.forwardY);
        double sin = axis.across(body.forwardX, body.forwardY);
        values[own + LEFT_ALONG] = body.halfLengthM * cos - body.halfWidthM * sin;
        values[own + LEFT_ACROSS] = body.halfLengthM * sin + body.halfWidthM * cos;
        values[own + RIGHT_ALONG] = body.halfLengthM * cos + body.halfWidthM * sin;
        values[own + RIGHT_ACROSS] = body.halfLengthM * sin - body.halfWidthM * cos;
    }

    /** Adds what a vehicle hides from a point on one side, 1 or -1, if anything. */
    void cast(int rank, double timeS, double fromAlongM, double fromAcrossM, int side, Shades shades) {
        int own = STRIDE * rank;
        double alongM = values[own + ALONG0] + values[own + VELOCITY_ALONG] * timeS - fromAlongM;
        double leftM = values[own + LEFT_ALONG];
        double rightM = values[own + RIGHT_ALONG];
        double halfSpanM = greater(Math.abs(leftM), Math.abs(rightM));
        if (side * alongM <= halfSpanM + ABREAST_M) {
            if (side * alongM >= -halfSpanM) {
                shades.addAbreast(rank);
            }
            return;
        }
        double acrossM = values[own + ACROSS0] + values[own + VELOCITY_ACROSS] * timeS - fromAcrossM;
        double a = (acrossM + values[own + LEFT_ACROSS]) / (alongM + leftM);
        double b = (acrossM - values[own + LEFT_ACROSS]) / (alongM - leftM);
        double c = (acrossM + values[own + RIGHT_ACROSS]) / (alongM + rightM);
        double d = (acrossM - values[own + RIGHT_ACROSS]) / (alongM - rightM);
        shades.add(
                rank,
                lesser(lesser(a, b), lesser(c, d)),
                greater(greater(a, b), greater(c, d)),
                side * alongM - halfSpanM,
                side * alongM + halfSpanM);
    }

    /** Half the work of the library's, which must mind NaN and the sign of 0. */
    private static double lesser(double a, double b) {
        return (a + b - Math.abs(a - b)) * 0.5;
    }

    private static double greater(double a, double b) {
        return (a + b + Math.abs(a - b)) * 0.5;
    }
}
