package roadwave.wideband.internal.sound;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Correlates the shadowing of the anchors. */
final class Mixing {
    static final double STRONGEST = 0.9;

    private Mixing() {}

    static RealMatrix drawPairs(int anchors, HallSettings.State state, RandomGenerator random) {
        RealMatrix pairs = MatrixUtils.createRealIdentityMatrix(anchors);
        for (int row = 0; row < anchors; row++) {
            for (int column = 0; column < row; column++) {
                double pair;
                do {
                    pair = state.correlation() + state.correlationSpread() * random.nextGaussian();
                } while (Math.abs(pair) > STRONGEST);
                pairs.setEntry(row, column, pair);
                pairs.setEntry(column, row, pair);
            }
        }
        return pairs;
    }
}
