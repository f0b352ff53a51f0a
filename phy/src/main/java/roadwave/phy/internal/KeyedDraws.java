package roadwave.phy.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * Random variates from the bits of a hash, by inversion: its low 52 bits are a probability, and a table gives the
 * quantile within 1e-4. A sampler's rejection loop would keep the processor from overlapping the draws of many links.
 */
public final class KeyedDraws {
    /** No draw reads the bits from here up to the sign. */
    public static final int FIRST_SPARE_BIT = 52;

    /** The tables are straight over this many pieces of each octave of the probability. */
    private static final int PIECE_BITS = 6;

    private static final int SHIFT = FIRST_SPARE_BIT - PIECE_BITS;
    private static final int PIECES = 64 << PIECE_BITS;
    private static final long ONE_BITS = Double.doubleToRawLongBits(1);

    private KeyedDraws() {}

    /** Each table is made when first needed. */
    private static final class Normal {
        static final double[] MAGNITUDES = tabulate(probability -> Math.sqrt(2) * Erf.erfcInv(probability));
    }

    private static final class Exponential {
        static final double[] VALUES = tabulate(probability -> -StrictMath.log(probability));
    }

    public static double normal(long bits) {
        long magnitude = Double.doubleToRawLongBits(exceeded(Normal.MAGNITUDES, bits));
        return Double.longBitsToDouble(magnitude ^ (bits & Long.MIN_VALUE));
    }

    public static double exponential(long bits) {
        return exceeded(Exponential.VALUES, bits);
    }

    private static double exceeded(double[] lines, long bits) {
        double probability = Double.longBitsToDouble(ONE_BITS | (bits & ((1L << FIRST_SPARE_BIT) - 1)) | 1) - 1;
        int piece = pieceOf(probability);
        return lines[2 * piece] + lines[2 * piece + 1] * probability;
    }

    /** A double's leading bits are a piecewise-linear logarithm, which costs nothing to take. */
    private static int pieceOf(double probability) {
        return (int) (Double.doubleToRawLongBits(probability) >> SHIFT) & (PIECES - 1);
    }

    /** The offset and slope of each piece. */
    private static double[] tabulate(DoubleUnaryOperator exceeded) {
        double[] lines = new double[2 * PIECES];
        double left = Math.ulp(1.0);
        double atLeft = exceeded.applyAsDouble(left);
        while (left < 1) {
            double right = Double.longBitsToDouble(Double.doubleToRawLongBits(left) + (1L << SHIFT));
            double atRight = exceeded.applyAsDouble(right);
            double slope = (atRight - atLeft) / (right - left);
            lines[2 * pieceOf(left)] = atLeft - slope * left;
            lines[2 * pieceOf(left) + 1] = slope;
            left = right;
            atLeft = atRight;
        }
        return lines;
    }
}
