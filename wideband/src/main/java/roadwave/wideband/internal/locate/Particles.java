package roadwave.wideband.internal.locate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import roadwave.wideband.internal.file.Point;

/** A regularised particle filter over position and planar velocity, within a box. */
final class Particles {
    static final int X = 0;
    static final int Y = 1;
    static final int Z = 2;
    static final int VELOCITY_X = 3;
    static final int VELOCITY_Y = 4;
    private static final int DIMENSIONS = 5;

    /**
     * The process noise of each dimension over {@link #NOISE_STEP_S}. With the paper's 0.3 mm in x and y, the error of a
     * turn or a stop would last for seconds.
     */
    private static final double[] NOISE = {0.005, 0.005, 0.02, 0.03, 0.03};

    private static final double NOISE_STEP_S = 0.005;

    /** Of the particles, as the effective number that a weighing leaves. */
    private static final double LEAST_EFFECTIVE_SHARE = 0.1;

    private static final double NEAR_M = 0.3;

    private static final int BISECTIONS = 30;

    private final double[] least;
    private final double[] most;
    private final RandomGenerator random;
    private double[][] states;

    Particles(int count, Point lowCorner, Point highCorner, double topSpeedMps, RandomGenerator random) {
        least = new double[] {lowCorner.xM(), lowCorner.yM(), lowCorner.zM(), -topSpeedMps, -topSpeedMps};
        most = new double[] {highCorner.xM(), highCorner.yM(), highCorner.zM(), topSpeedMps, topSpeedMps};
        this.random = random;
        states = new double[count][DIMENSIONS];
        scatter();
    }

    static Point placeOf(double[] state) {
        return new Point(state[X], state[Y], state[Z]);
    }

    static double speedMps(double[] state) {
        return StrictMath.hypot(state[VELOCITY_X], state[VELOCITY_Y]);
    }

    double[][] states() {
        return states;
    }

    /** Forgets everything. */
    void scatter() {
        for (double[] state : states) {
            Arrays.setAll(state, this::anyAlong);
        }
    }

    /** Forgets all but that the vehicle was near a place so long ago, and has since had some one velocity. */
    void scatterFrom(Point place, double sinceS) {
        for (double[] state : states) {
            state[VELOCITY_X] = anyAlong(VELOCITY_X);
            state[VELOCITY_Y] = anyAlong(VELOCITY_Y);
            state[X] = clamp(X, place.xM() + state[VELOCITY_X] * sinceS + NEAR_M * random.nextGaussian());
            state[Y] = clamp(Y, place.yM() + state[VELOCITY_Y] * sinceS + NEAR_M * random.nextGaussian());
            state[Z] = place.zM();
        }
    }

    private double anyAlong(int axis) {
        return least[axis] + (most[axis] - least[axis]) * random.nextDouble();
    }

    void move(double stepS) {
        double scale = Math.sqrt(stepS / NOISE_STEP_S);
        for (double[] state : states) {
            state[X] += state[VELOCITY_X] * stepS;
            state[Y] += state[VELOCITY_Y] * stepS;
            Arrays.setAll(state, axis -> clamp(axis, state[axis] + scale * NOISE[axis] * random.nextGaussian()));
        }
    }

    /** Weighs and resamples, and returns the weighted mean. */
    double[] update(double[] logLikelihoods) {
        double[] weights = temper(logLikelihoods);
        double[] mean = new double[DIMENSIONS];
        for (int particle = 0; particle < states.length; particle++) {
            for (int axis = 0; axis < DIMENSIONS; axis++) {
                mean[axis] += weights[particle] * states[particle][axis];
            }
        }
        resample(weights, kernel(weights, mean));
        return mean;
    }

    /** A window has a million samples, so untempered one particle would take all the weight. */
    private static double[] temper(double[] logLikelihoods) {
        double best = Arrays.stream(logLikelihoods).max().orElseThrow();
        double low = -BISECTIONS;
        double high = 0;
        for (int step = 0; step < BISECTIONS / 2; step++) {
            double middle = (low + high) / 2;
            double squares = Arrays.stream(weights(logLikelihoods, best, middle))
                    .map(weight -> weight * weight)
                    .sum();
            if (1 / squares >= LEAST_EFFECTIVE_SHARE * logLikelihoods.length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return weights(logLikelihoods, best, low);
    }

    private static double[] weights(double[] logLikelihoods, double best, double logBeta) {
        double beta = FastMath.exp(logBeta);
        double[] weights = new double[logLikelihoods.length];
        double sum = 0;
        for (int particle = 0; particle < weights.length; particle++) {
            weights[particle] = FastMath.exp(beta * (logLikelihoods[particle] - best));
            sum += weights[particle];
        }
        for (int particle = 0; particle < weights.length; particle++) {
            weights[particle] /= sum;
        }
        return weights;
    }

    /** h·√P, with the bandwidth h = (4/(N·(D + 2)))^(1/(D + 4)). P may be singular, so its root is taken by eigenvalues. */
    private RealMatrix kernel(double[] weights, double[] mean) {
        double[][] covariance = new double[DIMENSIONS][DIMENSIONS];
        for (int particle = 0; particle < states.length; particle++) {
            double[] state = states[particle];
            for (int row = 0; row < DIMENSIONS; row++) {
                for (int column = 0; column < DIMENSIONS; column++) {
                    covariance[row][column] +=
                            weights[particle] * ((state[row] - mean[row]) * (state[column] - mean[column]));
                }
            }
        }
        var eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
        double bandwidth = StrictMath.pow(4.0 / (states.length * (DIMENSIONS + 2.0)), 1.0 / (DIMENSIONS + 4));
        double[] deviations = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> bandwidth * Math.sqrt(Math.max(0, value)))
                .toArray();
        return eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(deviations));
    }

    /** Systematically. */
    private void resample(double[] weights, RealMatrix kernel) {
        double[][] drawn = new double[states.length][];
        double[] white = new double[DIMENSIONS];
        double offset = random.nextDouble();
        int parent = 0;
        double below = weights[0];
        for (int particle = 0; particle < states.length; particle++) {
            while (below * states.length < particle + offset && parent < states.length - 1) {
                below += weights[++parent];
            }
            Arrays.setAll(white, axis -> random.nextGaussian());
            drawn[particle] = kernel.operate(white);
            for (int axis = 0; axis < DIMENSIONS; axis++) {
                drawn[particle][axis] = clamp(axis, drawn[particle][axis] + states[parent][axis]);
            }
        }
        states = drawn;
    }

    private double clamp(int axis, double value) {
        return Math.max(least[axis], Math.min(most[axis], value));
    }
}
