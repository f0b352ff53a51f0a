package roadwave.phy.internal;

/** Table-driven functions for per-link loops: several times faster than {@link StrictMath}, and as repeatable. */
public final class FastMath {
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double EXP_STEP = StrictMath.log(2) / STEPS;
    private static final double SINE_STEP = 2 * Math.PI / STEPS;
    private static final int MANTISSA_BITS = 52;
    /** Adding this rounds a double to an integer, which is then found in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long[] POWER_OF_TWO_BITS = new long[STEPS];
    private static final double[] SINES = new double[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            POWER_OF_TWO_BITS[step] = Double.doubleToRawLongBits(StrictMath.exp(step * EXP_STEP));
            SINES[step] = StrictMath.sin(step * SINE_STEP);
        }
    }

    private FastMath() {}

    /** e^x within a relative 1e-12 for |x| up to 700; 0 below and infinity above. */
    public static double exp(double x) {
        if (Math.abs(x) > 700) {
            return x < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double rounded = x * (1 / EXP_STEP) + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(rounded);
        double rest = x - (rounded - ROUNDER) * EXP_STEP;
        long coarseBits = POWER_OF_TWO_BITS[steps & (STEPS - 1)] + ((long) (steps >> STEP_BITS) << MANTISSA_BITS);
        return Double.longBitsToDouble(coarseBits) * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
    }

    /** 1 if the value is under the limit, else 0, with no branch that could be mispredicted. */
    public static int isUnder(double value, double limit) {
        return (int) (Double.doubleToRawLongBits(value - limit) >>> (Long.SIZE - 1));
    }

    /** The nearest integer, if that is an int. */
    public static int round(double x) {
        return (int) Double.doubleToRawLongBits(x + ROUNDER);
    }

    /** sin(2π·turns) within 1e-6. */
    public static double sinOfTurns(double turns) {
        double rounded = turns * STEPS + ROUNDER;
        int step = (int) Double.doubleToRawLongBits(rounded);
        double rest = (turns * STEPS - (rounded - ROUNDER)) * SINE_STEP;
        return SINES[step & (STEPS - 1)] * (1 - rest * rest / 2) + SINES[(step + STEPS / 4) & (STEPS - 1)] * rest;
    }

    /** cos(2π·turns) within 1e-6. */
    public static double cosOfTurns(double turns) {
        return sinOfTurns(turns + 0.25);
    }
}
