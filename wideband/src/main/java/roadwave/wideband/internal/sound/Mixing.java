package roadwave.wideband.internal.sound;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Correlates the shadowing of the anchors. Pairs that are drawn one by one are no valid covariance, so it is repaired. */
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

    /** Sets the negative eigenvalues to 0, and scales the diagonal back to 1. */
    static RealMatrix repair(RealMatrix pairs) {
        RealMatrix clipped = withEigenvalues(pairs, value -> Math.max(0, value));
        double[] scales = new double[pairs.getRowDimension()];
        Arrays.setAll(scales, anchor -> 1 / Math.sqrt(clipped.getEntry(anchor, anchor)));
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
        return scaling.multiply(clipped).multiply(scaling);
    }

    /** A repaired matrix is singular, and so has no Cholesky factor. */
    static RealMatrix root(RealMatrix covariance) {
        return withEigenvalues(covariance, value -> Math.sqrt(Math.max(0, value)));
    }

    private static RealMatrix withEigenvalues(RealMatrix matrix, DoubleUnaryOperator change) {
        var eigen = new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
        double[] values = Arrays.stream(eigen.getRealEigenvalues()).map(change).toArray();
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(values))
                .multiply(eigen.getVT());
    }
}
