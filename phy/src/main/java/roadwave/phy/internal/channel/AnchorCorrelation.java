package roadwave.phy.internal.channel;

import org.apache.commons.math3.linear.MatrixUtils;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.input.internal.Covariances;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.pathloss.IndustrialHall;

/**
 * How the {@link IndustrialHall} correlates a vehicle's shadowing across the roadside units, in one link state.
 *
 * <p>Each pair's coefficient is drawn from the measured distribution.
 */
final class AnchorCorrelation {
    private static final double LARGEST_COEFFICIENT = 0.9;

    private AnchorCorrelation() {}

    static double[][] draw(long[] anchorKeys, boolean obstructed, long purposeKey) {
        double[][] drawn = new double[anchorKeys.length][anchorKeys.length];
        for (int row = 0; row < drawn.length; row++) {
            drawn[row][row] = 1;
            for (int column = 0; column < row; column++) {
                long pairKey = purposeKey + anchorKeys[row] + anchorKeys[column];
                var random = new RandomStream(Keys.combine(pairKey, obstructed ? 1 : 0));
                do {
                    double normal = KeyedDraws.normal(random.nextLong());
                    drawn[row][column] = obstructed ? 0.5 + 0.5 * normal : 0.1 + 0.4 * normal;
                } while (Math.abs(drawn[row][column]) > LARGEST_COEFFICIENT);
                drawn[column][row] = drawn[row][column];
            }
        }
        return drawn;
    }

    static double[][] repairedRoot(double[][] drawn) {
        return Covariances.root(Covariances.repair(MatrixUtils.createRealMatrix(drawn)))
                .getData();
    }
}
