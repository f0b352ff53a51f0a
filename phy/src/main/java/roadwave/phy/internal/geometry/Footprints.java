package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** The box of each vehicle, by rank. Searches read these rather than the scattered bodies. */
final class Footprints {
    private static final int X0 = 0;
    private static final int VELOCITY_X = 1;
    private static final int Y0 = 2;
    private static final int VELOCITY_Y = 3;
    private static final int FORWARD_X = 4;
    private static final int FORWARD_Y = 5;
    private static final int HALF_LENGTH = 6;
    private static final int HALF_WIDTH = 7;
    private static final int STRIDE = 8;

    private double[] boxes = new double[0];

    void set(int rank, Body body) {
        int own = STRIDE * rank;
        if (own >= boxes.length) {
            boxes = Arrays.copyOf(boxes, 2 * own + STRIDE);
        }
        boxes[own + X0] = body.centreXM(0);
        boxes[own + VELOCITY_X] = body.velocityXMps();
        boxes[own + Y0] = body.centreYM(0);
        boxes[own + VELOCITY_Y] = body.velocityYMps();
        boxes[own + FORWARD_X] = body.forwardX;
        boxes[own + FORWARD_Y] = body.forwardY;
        boxes[own + HALF_LENGTH] = body.halfLengthM;
        boxes[own + HALF_WIDTH] = body.halfWidthM;
    }

    /** Whether the line touches the footprint: no axis of either separates them. */
    boolean isTouched(int rank, Sightline line) {
        int own = STRIDE * rank;
        double offsetXM = boxes[own + X0] + boxes[own + VELOCITY_X] * line.timeS - line.middleXM;
        double offsetYM = boxes[own + Y0] + boxes[own + VELOCITY_Y] * line.timeS - line.middleYM;
        double forwardX = boxes[own + FORWARD_X];
        double forwardY = boxes[own + FORWARD_Y];
        double alongM = Math.abs(line.halfXM * forwardX + line.halfYM * forwardY);
        double acrossM = Math.abs(line.halfXM * forwardY - line.halfYM * forwardX);
        return Math.abs(line.halfXM * offsetYM - line.halfYM * offsetXM)
                        <= boxes[own + HALF_LENGTH] * acrossM + boxes[own + HALF_WIDTH] * alongM
                && Math.abs(offsetXM * forwardX + offsetYM * forwardY) <= boxes[own + HALF_LENGTH] + alongM
                && Math.abs(offsetXM * forwardY - offsetYM * forwardX) <= boxes[own + HALF_WIDTH] + acrossM;
    }
}
