package roadwave.phy.internal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A positive function of a positive argument, as pieces of parabolas that grow with the argument.
 *
 * <p>A piece is fitted when first needed and checked against the function. Where it misses the tolerance, as in a
 * two-ray dip or at a break point, a table 16 times finer is tried, and then the function itself. A value thus depends
 * on its argument alone, never on what was asked before.
 */
public final class TabulatedCurve {
    private static final int MANTISSA_BITS = 52;
    private static final int FINER_BITS = 4;
    private static final int COEFFICIENTS = 3;
    /** Where a piece is checked: near a parabola's largest errors, but unevenly, so that no oscillation slips through. */
    private static final double[] PROBES = {0.19, 0.37, 0.8};

    private final DoubleUnaryOperator exact;
    private final Layout layout;
    private final boolean isFinest;
    /** The coefficients of each piece, from the constant up: zeros until it is fitted, NaN where it missed. */
    private final double[] pieces;

    private @Nullable TabulatedCurve finer;

    /**
     * What is tabulated, and how well. Outside {@code from} and {@code to} the function is called directly.
     *
     * @param bitsPerOctave few keep the table in the cache; too few send it to the finer one
     */
    public record Layout(
            double from, double to, int bitsPerOctave, double relativeTolerance, double absoluteTolerance) {
        /**
         * A curve's value from its {@link #pieces}, or else 0 or NaN. It calls nothing, which lets a loop over it stay in
         * registers, and a layout that is a constant is folded in.
         */
        public double ifFitted(double[] pieces, double x) {
            int index = indexOf(x);
            return index >= 0 && index < pieces.length - 2
                    ? pieces[index] + x * (pieces[index + 1] + x * pieces[index + 2])
                    : 0;
        }

        /** A double's leading bits are a piecewise-linear logarithm, which costs nothing to take. */
        private int indexOf(double x) {
            return COEFFICIENTS * (pieceOf(x) - pieceOf(from));
        }

        private int pieceOf(double x) {
            return (int) (Double.doubleToRawLongBits(x) >> shift());
        }

        private int shift() {
            return MANTISSA_BITS - bitsPerOctave;
        }

        private Layout finer() {
            return new Layout(from, to, bitsPerOctave + FINER_BITS, relativeTolerance, absoluteTolerance);
        }
    }

    public TabulatedCurve(DoubleUnaryOperator exact, Layout layout) {
        this(exact, layout, false);
    }

    private TabulatedCurve(DoubleUnaryOperator exact, Layout layout, boolean isFinest) {
        this.exact = exact;
        this.layout = layout;
        this.isFinest = isFinest;
        pieces = new double[layout.indexOf(layout.to())];
    }

    public double at(double x) {
        double value = ifFitted(x);
        return value > 0 ? value : atUnfitted(x);
    }

    /** The live table, for a loop that takes {@link Layout#ifFitted} and leaves the rest to {@link #at}. */
    public double[] pieces() {
        return pieces;
    }

    private double ifFitted(double x) {
        return layout.ifFitted(pieces, x);
    }

    private double atUnfitted(double x) {
        int index = layout.indexOf(x);
        if (index < 0 || index >= pieces.length) {
            return exact.applyAsDouble(x);
        }
        if (pieces[index] == 0) {
            fit(index);
        }
        double value = ifFitted(x);
        if (value > 0 || isFinest) {
            return value > 0 ? value : exact.applyAsDouble(x);
        }
        if (finer == null) {
            finer = new TabulatedCurve(exact, layout.finer(), true);
        }
        return finer.at(x);
    }

    /** Through both ends and the middle. */
    private void fit(int index) {
        long piece = layout.pieceOf(layout.from()) + (long) index / COEFFICIENTS;
        double left = Double.longBitsToDouble(piece << layout.shift());
        double half = (Double.longBitsToDouble((piece + 1) << layout.shift()) - left) / 2;
        double middle = left + half;
        double atLeft = exact.applyAsDouble(left);
        double atMiddle = exact.applyAsDouble(middle);
        double atRight = exact.applyAsDouble(middle + half);
        double slope = (atRight - atLeft) / (2 * half);
        double bend = (atRight - 2 * atMiddle + atLeft) / (2 * half * half);
        pieces[index] = atMiddle - middle * (slope - middle * bend);
        pieces[index + 1] = slope - 2 * middle * bend;
        pieces[index + 2] = bend;
        for (double probe : PROBES) {
            double x = left + 2 * half * probe;
            double wanted = exact.applyAsDouble(x);
            if (!(Math.abs(ifFitted(x) - wanted) <= layout.relativeTolerance() * wanted + layout.absoluteTolerance())) {
                pieces[index] = Double.NaN;
                return;
            }
        }
    }
}
