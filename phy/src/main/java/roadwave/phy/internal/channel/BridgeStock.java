package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.channel.PairProcess.Moment;

/**
 * Ready-made Brownian bridges from 0 to 0 over unit time. Within a step that is short against the decorrelation distance,
 * shadowing strays from the straight line between its ends as one of these does, and picking one costs a single load.
 */
final class BridgeStock {
    private static final int SIZE = 1 << (Long.SIZE - 1 - KeyedDraws.FIRST_SPARE_BIT);

    /** By part and then by bridge, so that one frame reads one row. */
    private static final float[] VALUES = new float[(Moment.PARTS + 1) * SIZE];

    static {
        for (int half = Moment.PARTS / 2; half > 0; half /= 2) {
            for (int part = half; part < Moment.PARTS; part += 2 * half) {
                fillMiddle(part, half);
            }
        }
    }

    private BridgeStock() {}

    /** Picks by the bits that a normal draw leaves unused. */
    static double at(int part, long bits) {
        return VALUES[part * SIZE + ((int) (bits >> KeyedDraws.FIRST_SPARE_BIT) & (SIZE - 1))];
    }

    /** The draws come in opposite pairs and are scaled, which gives the stock exactly the right mean and spread. */
    private static void fillMiddle(int part, int half) {
        double[] draws = new double[SIZE / 2];
        Arrays.setAll(draws, bridge -> Bridge.draw(part, bridge));
        double sumOfSquares = 0;
        for (double draw : draws) {
            sumOfSquares += draw * draw;
        }
        double scale = Math.sqrt(half / (2.0 * Moment.PARTS) * draws.length / sumOfSquares);
        for (int bridge = 0; bridge < draws.length; bridge++) {
            double between = (VALUES[(part - half) * SIZE + bridge] + VALUES[(part + half) * SIZE + bridge]) / 2;
            VALUES[part * SIZE + bridge] = (float) (between + scale * draws[bridge]);
            VALUES[part * SIZE + draws.length + bridge] = -VALUES[part * SIZE + bridge];
        }
    }
}
