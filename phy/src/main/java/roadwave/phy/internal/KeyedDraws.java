package roadwave.phy.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import roadwave.engine.internal.Keys;

/**
 * A random variate for each of many keys, by inversion: the key's hash is the probability, and a table gives its
 * quantile within 1e-4. A sampler's rejection loop would keep the processor from overlapping the draws.
 */
public final class KeyedDraws {
    private static final TabulatedCurve.Layout PROBABILITIES = new TabulatedCurve.Layout(0x1p-20, 1, 3, 0, 5e-5);

    /** The value that is exceeded with a probability; for a symmetric distribution, exceeded in magnitude. */
    private final TabulatedCurve exceeded;

    private final long signMask;

    private KeyedDraws(DoubleUnaryOperator exact, boolean isSymmetric) {
        exceeded = new TabulatedCurve(exact, PROBABILITIES);
        signMask = isSymmetric ? Long.MIN_VALUE : 0;
    }

    public static KeyedDraws normal() {
        return new KeyedDraws(probability -> Math.sqrt(2) * Erf.erfcInv(probability), true);
    }

    public static KeyedDraws exponential() {
        return new KeyedDraws(probability -> -StrictMath.log(probability), false);
    }

    public double draw(long key) {
        long bits = Keys.mix(key);
        return signed(exceeded.at(probability(bits)), bits);
    }

    /** Draws for the sum of {@code baseKey} and each of the first {@code count} keys. */
    public void fill(long baseKey, long[] keys, int count, double[] draws) {
        boolean isComplete = true;
        for (int index = 0; index < count; index++) {
            long bits = Keys.mix(baseKey + keys[index]);
            double magnitude = exceeded.ifFitted(probability(bits));
            isComplete &= magnitude > 0;
            draws[index] = signed(magnitude, bits);
        }
        for (int index = 0; !isComplete && index < count; index++) {
            if (!(Math.abs(draws[index]) > 0)) {
                draws[index] = draw(baseKey + keys[index]);
            }
        }
    }

    /** Strictly between 0 and 1, from the low 52 bits. */
    private static double probability(long bits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1) | (bits & 0xF_FFFF_FFFF_FFFFL) | 1) - 1;
    }

    private double signed(double magnitude, long bits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) ^ (bits & signMask));
    }
}
