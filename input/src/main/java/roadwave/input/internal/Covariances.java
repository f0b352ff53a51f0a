package roadwave.input.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Correlations that are drawn pair by pair are hardly ever a valid covariance. */
public final class Covariances {
    private Covariances() {}

    /** Sets the negative eigenvalues to 0, and scales the diagonal back to 1. */
    public static RealMatrix repair(RealMatrix pairs) {
        RealMatrix clipped = withEigenvalues(pairs, value -> Math.max(0, value));
        double[] scales = new double[pairs.getRowDimension()];
        Arrays.setAll(scales, row -> 1 / Math.sqrt(clipped.getEntry(row, row)));
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
        return scaling.multiply(clipped).multiply(scaling);
    }

    /** The symmetric one: a repaired matrix is singular, and so has no Cholesky factor. */
    public static RealMatrix root(RealMatrix covariance) {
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
