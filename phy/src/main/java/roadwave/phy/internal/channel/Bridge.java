package roadwave.phy.internal.channel;

import roadwave.engine.internal.Keys;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;

/**
 * Fills in an autoregressive process of unit variance between two known values, by halving. Given its ends a and b, and
 * the correlation ρ over half the span, the middle is normal:
 *
 * <pre>(a + b)·ρ/(1 + ρ²) + √((1 − ρ²)/(1 + ρ²))·N(0, 1)</pre>
 *
 * <p>Each point has a key of its own, so its value depends neither on which others were asked for nor on
 * how finely the span is halved.
 */
final class Bridge {
    private static final int MOST_HALVINGS = 40;
    private static final long SPAN = 1L << MOST_HALVINGS;

    private final double[] weights;
    private final double[] spreads;

    /** {@code decay} is the span over the decorrelation distance. */
    Bridge(double decay, int halvings) {
        weights = new double[halvings];
        spreads = new double[halvings];
        for (int level = 0; level < halvings; level++) {
            double rho = FastMath.exp(-Math.scalb(decay, -1 - level));
            weights[level] = rho / (1 + rho * rho);
            spreads[level] = Math.sqrt((1 - rho * rho) / (1 + rho * rho));
        }
    }

    /** How often a span must be halved to give at least so many parts. */
    static int halvingsInto(double parts) {
        return Math.max(0, Math.min(MOST_HALVINGS, Math.getExponent(parts) + 1));
    }

    static double draw(long key, long point) {
        return KeyedDraws.normal(Keys.mix(key + point * Keys.STEP));
    }

    /** The value at the start of the part in which a share of the span lies. */
    double at(double share, double first, double last, long key) {
        long point = (long) (share * SPAN);
        double left = first;
        double right = last;
        long half = SPAN / 2;
        for (int level = 0; level < weights.length && (point & (2 * half - 1)) != 0; level++, half /= 2) {
            double middle = (left + right) * weights[level] + spreads[level] * draw(key, (point & -half) | half);
            if ((point & half) == 0) {
                right = middle;
            } else {
                left = middle;
            }
        }
        return left;
    }
}
