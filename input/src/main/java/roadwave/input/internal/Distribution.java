package roadwave.input.internal;

import org.apache.commons.math3.special.Erf;

/** The value of a setting that may be left to chance. */
public sealed interface Distribution {
    /** The quantile at Φ(z), so that a standard normal z gives a draw. It is accurate far into both tails. */
    double at(double z);

    double min();

    /** Infinite where nothing bounds it. */
    double max();

    /** A plain value. */
    record Fixed(double value) implements Distribution {
        @Override
        public double at(double z) {
            return value;
        }

        @Override
        public double min() {
            return value;
        }

        @Override
        public double max() {
            return value;
        }
    }

    /** Even between its ends. */
    record Uniform(double min, double max) implements Distribution {
        @Override
        public double at(double z) {
            return z < 0 ? min + (max - min) * shareBelow(z) : max - (max - min) * shareBelow(-z);
        }
    }

    /** Truncated to {@code min} and {@code max}; {@code mean} and {@code sd} are those before the truncation. */
    record Normal(double mean, double sd, double min, double max) implements Distribution {
        @Override
        public double at(double z) {
            if (sd == 0) {
                return mean;
            }
            double cutBelow = shareBelow((min - mean) / sd);
            double cutAbove = shareBelow((mean - max) / sd);
            double kept = 1 - cutBelow - cutAbove;
            // A share near 1 has lost its digits, so each half is worked out from its own tail.
            double below = cutBelow + kept * shareBelow(z);
            double deviations = below < 0.5 ? deviateOf(below) : -deviateOf(cutAbove + kept * shareBelow(-z));
            return Math.max(min, Math.min(max, mean + sd * deviations));
        }
    }

    /** Φ(z). */
    private static double shareBelow(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    /**
     * Φ⁻¹ of a share up to a half, by Newton's method on log Φ, which is concave and so approached from below. The
     * library's inverse goes through 1 − share, which is all rounding at eight deviations.
     */
    private static double deviateOf(double share) {
        double logShare = StrictMath.log(Math.max(share, 1e-300));
        double z = -Math.sqrt(-2 * logShare);
        double step;
        do {
            double below = shareBelow(z);
            double density = StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            step = (logShare - StrictMath.log(below)) * below / density;
            z += step;
        } while (step > 1e-9);
        return z;
    }
}
