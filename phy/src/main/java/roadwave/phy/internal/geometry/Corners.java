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

    /**
     * Adds the directions that a vehicle hides from a point, as slopes against the axis. Returns false, and adds nothing,
     * unless all of it lies on the given side, 1 or -1.
     */
    boolean shade(int rank, double timeS, double fromAlongM, double fromAcrossM, int side, Shades shades) {
        int own = STRIDE * rank;
        double alongM = values[own + ALONG0] + values[own + VELOCITY_ALONG] * timeS - fromAlongM;
        double acrossM = values[own + ACROSS0] + values[own + VELOCITY_ACROSS] * timeS - fromAcrossM;
        double leftM = values[own + LEFT_ALONG];
        double rightM = values[own + RIGHT_ALONG];
        if (side * alongM <= Math.abs(leftM) || side * alongM <= Math.abs(rightM)) {
            return false;
        }
        double a = (acrossM + values[own + LEFT_ACROSS]) / (alongM + leftM);
        double b = (acrossM - values[own + LEFT_ACROSS]) / (alongM - leftM);
        double c = (acrossM + values[own + RIGHT_ACROSS]) / (alongM + rightM);
        double d = (acrossM - values[own + RIGHT_ACROSS]) / (alongM - rightM);
        shades.add(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
        return true;
    }
}
