package roadwave.scenarios.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Single samples, or the time that a rising age spends at each value, kept one by one. */
final class Distribution {
    /** Weight spread evenly over a stretch of values. */
    private record Piece(double from, double to, double weight) {
        double weightAbove(double value) {
            if (value >= to) {
                return 0;
            }
            return value <= from ? weight : weight * (to - value) / (to - from);
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private final double finestBinS;

    /** Of ages. */
    Distribution() {
        this(0.001);
    }

    Distribution(double finestBinS) {
        this.finestBinS = finestBinS;
    }

    void addSample(double value) {
        pieces.add(new Piece(value, value, 1));
    }

    /** Adds the age of something that happened at {@code sinceS}, through the given time. */
    void addAge(double sinceS, Span during) {
        if (!during.isEmpty()) {
            pieces.add(new Piece(during.fromS() - sinceS, during.toS() - sinceS, during.lengthS()));
        }
    }

    double weight() {
        return pieces.stream().mapToDouble(Piece::weight).sum();
    }

    double weightAbove(double value) {
        double weight = 0;
        for (Piece piece : pieces) {
            weight += piece.weightAbove(value);
        }
        return weight;
    }

    double max() {
        return pieces.stream().mapToDouble(Piece::to).max().orElse(Double.NaN);
    }

    private double sum() {
        return pieces.stream()
                .mapToDouble(piece -> piece.weight * (piece.from + piece.to) / 2)
                .sum();
    }

    /** The bounds for any distribution that has at least what {@code low} has, and at most what {@code high} has. */
    record Between(Distribution low, Distribution high) {
        private static final double NANOSECOND = 1e-9;

        Bounds mean() {
            return Bounds.ratio(
                    lean -> leaning(lean).sum(), lean -> leaning(lean).weight());
        }

        Bounds max() {
            return Bounds.of(lean -> leaning(lean).max());
        }

        /** A quantile is known to its bin, and is never outside the samples. */
        Bounds quantile(double share) {
            if (low.pieces.isEmpty()) {
                return max();
            }
            // Where the share is met exactly, any value up to the next sample is a quantile.
            double least = low.valueWithAbove((1 - share) * high.weight() + NANOSECOND) - NANOSECOND;
            double most = high.valueWithAbove((1 - share) * low.weight() - NANOSECOND) + NANOSECOND;
            double smallest = Stream.concat(low.pieces.stream(), high.pieces.stream())
                    .mapToDouble(Piece::from)
                    .min()
                    .orElseThrow();
            return new Bounds(
                    Math.max(smallest, Math.floor(least / binS(least)) * binS(least)),
                    Math.min(high.max(), Math.ceil(most / binS(most)) * binS(most)));
        }

        private Distribution leaning(Lean lean) {
            return lean == Lean.LOW ? low : high;
        }

        /** Bins grow tenfold whenever the value reaches 200 of them. */
        private double binS(double ageS) {
            double widthS = low.finestBinS;
            while (ageS > 200 * widthS) {
                widthS *= 10;
            }
            return widthS;
        }
    }

    /** The least value with no more than this weight above it, by bisection. */
    private double valueWithAbove(double weight) {
        double from = 0;
        double to = max();
        while (to - from > 1e-10) {
            double middle = (from + to) / 2;
            if (weightAbove(middle) > weight) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return to;
    }
}
