package roadwave.phy.internal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A positive function of a positive argument, as straight pieces that grow with the argument.
 *
 * <p>A piece is fitted when first needed and checked against the function. Where it misses the tolerance, as in a
 * two-ray dip or at a break point, a table 16 times finer is tried, and then the function itself. A value thus depends
 * on its argument alone, never on what was asked before.
 */
public final class TabulatedCurve {
    private static final int MANTISSA_BITS = 52;
    private static final int COARSE_BITS = 6;
    private static final int FINE_BITS = 10;
    /** Where a piece is checked: unevenly, so that no oscillation has a node at all three. */
    private static final double[] PROBES = {0.21, 0.5, 0.83};

    private final DoubleUnaryOperator exact;
    private final double from;
    private final double to;
    private final double relativeTolerance;
    private final double absoluteTolerance;
    private final int shift;
    private final int firstPiece;
    /** Intercept and slope of each piece: zeros until it is fitted, NaN where it missed. */
    private final double[] pieces;

    private @Nullable TabulatedCurve finer;

    /** Tabulates {@code exact} between {@code from} and {@code to}; outside them it is called directly. */
    public TabulatedCurve(
            DoubleUnaryOperator exact, double from, double to, double relativeTolerance, double absoluteTolerance) {
        this(exact, from, to, relativeTolerance, absoluteTolerance, COARSE_BITS);
    }

    private TabulatedCurve(
            DoubleUnaryOperator exact,
            double from,
            double to,
            double relativeTolerance,
            double absoluteTolerance,
            int bitsPerOctave) {
        this.exact = exact;
        this.from = from;
        this.to = to;
        this.relativeTolerance = relativeTolerance;
        this.absoluteTolerance = absoluteTolerance;
        shift = MANTISSA_BITS - bitsPerOctave;
        firstPiece = (int) (Double.doubleToRawLongBits(from) >> shift);
        pieces = new double[indexOf(to)];
    }

    public double at(double x) {
        double value = ifFitted(x);
        return value > 0 ? value : atUnfitted(x);
    }

    /** As {@link #at}, or else 0 or NaN. It calls nothing, which lets a loop over it stay in registers. */
    public double ifFitted(double x) {
        int index = indexOf(x);
        return index >= 0 && index < pieces.length - 1 ? pieces[index] + pieces[index + 1] * x : 0;
    }

    /** A double's leading bits are a piecewise-linear logarithm, which costs nothing to take. */
    private int indexOf(double x) {
        return 2 * ((int) (Double.doubleToRawLongBits(x) >> shift) - firstPiece);
    }

    private double atUnfitted(double x) {
        int index = indexOf(x);
        if (index < 0 || index >= pieces.length) {
            return exact.applyAsDouble(x);
        }
        if (pieces[index] == 0) {
            fit(index);
        }
        double value = pieces[index] + pieces[index + 1] * x;
        if (value > 0) {
            return value;
        }
        if (shift == MANTISSA_BITS - FINE_BITS) {
            return exact.applyAsDouble(x);
        }
        if (finer == null) {
            finer = new TabulatedCurve(exact, from, to, relativeTolerance, absoluteTolerance, FINE_BITS);
        }
        return finer.at(x);
    }

    private void fit(int index) {
        double left = Double.longBitsToDouble((long) (firstPiece + index / 2) << shift);
        double right = Double.longBitsToDouble((long) (firstPiece + index / 2 + 1) << shift);
        double leftValue = exact.applyAsDouble(left);
        double slope = (exact.applyAsDouble(right) - leftValue) / (right - left);
        pieces[index] = leftValue - slope * left;
        pieces[index + 1] = slope;
        for (double probe : PROBES) {
            double x = left + probe * (right - left);
            double wanted = exact.applyAsDouble(x);
            if (!(Math.abs(pieces[index] + slope * x - wanted) <= relativeTolerance * wanted + absoluteTolerance)) {
                pieces[index] = Double.NaN;
                return;
            }
        }
    }
}
