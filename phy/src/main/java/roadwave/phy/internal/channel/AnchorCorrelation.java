package roadwave.phy.internal.channel;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.pathloss.IndustrialHall;

/**
 * How the {@link IndustrialHall} correlates a vehicle's shadowing across the roadside units, in one link state.
 *
 * <p>Each pair's coefficient is drawn from the measured distribution. Together they are hardly ever a valid covariance, so
 * its negative eigenvalues are set to 0 and its diagonal is scaled back to 1.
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

    /** The symmetric root of the repaired matrix, which is singular and so has no Cholesky factor. */
    static double[][] repairedRoot(double[][] drawn) {
        double[][] clipped = mapEigenvalues(drawn, value -> Math.max(0, value));
        double[][] repaired = new double[drawn.length][drawn.length];
        for (int row = 0; row < drawn.length; row++) {
            for (int column = 0; column <= row; column++) {
                repaired[row][column] = clipped[row][column] / Math.sqrt(clipped[row][row] * clipped[column][column]);
                repaired[column][row] = repaired[row][column];
            }
        }
        return mapEigenvalues(repaired, value -> Math.sqrt(Math.max(0, value)));
    }

    private static double[][] mapEigenvalues(double[][] symmetric, DoubleUnaryOperator map) {
        var parts = new EigenDecomposition(MatrixUtils.createRealMatrix(symmetric));
        double[] mapped = Arrays.stream(parts.getRealEigenvalues()).map(map).toArray();
        return parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(mapped))
                .multiply(parts.getVT())
                .getData();
    }
}
