package roadwave.phy.internal.geometry;

import java.util.Arrays;

/** The largest circle within each footprint, by slot. A line that cuts it cuts the footprint, and is quick to test. */
public final class Cores {
    private static final int X0 = 0;
    private static final int VELOCITY_X = 1;
    private static final int Y0 = 2;
    private static final int VELOCITY_Y = 3;
    private static final int RADIUS_SQUARED = 4;
    private static final int STRIDE = 5;

    private double[] circles = new double[0];

    void set(Body body) {
        int own = STRIDE * body.slot();
        if (own >= circles.length) {
            circles = Arrays.copyOf(circles, 2 * own + STRIDE);
        }
        circles[own + X0] = body.centreXM(0);
        circles[own + VELOCITY_X] = body.velocityXMps();
        circles[own + Y0] = body.centreYM(0);
        circles[own + VELOCITY_Y] = body.velocityYMps();
        circles[own + RADIUS_SQUARED] = body.coreRadiusM() * body.coreRadiusM();
    }

    void clear(int slot) {
        circles[STRIDE * slot + RADIUS_SQUARED] = 0;
    }

    /** Sets {@code hidden} to 1 for each radio whose line from the sender cuts the circle of its suspect, else to 0. */
    public void confirm(Body sender, Nearby radios, int[] suspects, double nowS, byte[] hidden) {
        double senderXM = sender.antennaXM(nowS);
        double senderYM = sender.antennaYM(nowS);
        int senderSlot = sender.slot();
        for (int radio = 0; radio < radios.count; radio++) {
            int suspect = suspects[radio];
            double xM = circles[STRIDE * suspect + X0] + circles[STRIDE * suspect + VELOCITY_X] * nowS - senderXM;
            double yM = circles[STRIDE * suspect + Y0] + circles[STRIDE * suspect + VELOCITY_Y] * nowS - senderYM;
            double across = radios.eastM[radio] * yM - radios.northM[radio] * xM;
            double along = radios.eastM[radio] * xM + radios.northM[radio] * yM;
            double lengthM2 = radios.distancesM2[radio];
            boolean cuts = across * across < circles[STRIDE * suspect + RADIUS_SQUARED] * lengthM2
                    && along > 0
                    && along < lengthM2;
            hidden[radio] = (byte) (cuts && suspect != senderSlot && suspect != radios.slots[radio] ? 1 : 0);
        }
    }
}
