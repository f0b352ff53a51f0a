package roadwave.scenarios.reference;

import java.util.function.ToDoubleFunction;

/** The values that a metric may have. An end that is NaN allows a blank, and sets no limit on its side. */
record Bounds(double low, double high) {
    /** Sums of up to a million doubles, taken in another order. */
    private static final double ARITHMETIC = 1e-9;

    static Bounds exactly(double value) {
        return new Bounds(value, value);
    }

    static Bounds of(ToDoubleFunction<Lean> value) {
        return new Bounds(value.applyAsDouble(Lean.LOW), value.applyAsDouble(Lean.HIGH));
    }

    /** A ratio is least where its denominator is largest, and blank where that is zero. */
    static Bounds ratio(ToDoubleFunction<Lean> numerator, ToDoubleFunction<Lean> denominator) {
        return of(lean -> {
            double divisor = denominator.applyAsDouble(lean.opposite());
            return divisor == 0 ? Double.NaN : numerator.applyAsDouble(lean) / divisor;
        });
    }

    boolean allow(double value) {
        boolean mayBeBlank = Double.isNaN(low) || Double.isNaN(high);
        boolean mustBeBlank = Double.isNaN(low) && Double.isNaN(high);
        if (Double.isNaN(value)) {
            return mayBeBlank;
        }
        double slack = ARITHMETIC * Math.max(1, Math.abs(value));
        return !mustBeBlank && !(value < low - slack) && !(value > high + slack);
    }

    /** Whether these pin a value other than zero down to a share of itself. */
    boolean areWithin(double share) {
        return low > 0 && high - low <= share * low;
    }
}
