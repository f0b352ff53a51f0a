package roadwave.scenarios.internal.safety;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.MetricKind;

/** A metric over some runs, turned so that less is better. */
final class Sample {
    private final MetricKind kind;
    private final SummaryStatistics values = new SummaryStatistics();
    private int blanks;
    private int events;

    Sample(MetricKind kind) {
        this.kind = kind;
    }

    void add(double value) {
        if (Double.isNaN(value)) {
            blanks++;
        } else {
            values.addValue(value);
            events += value == 0 ? 0 : 1;
        }
    }

    int runs() {
        return (int) values.getN() + blanks;
    }

    int blanks() {
        return blanks;
    }

    /** The runs in which it is not 0. */
    int events() {
        return events;
    }

    double mean() {
        return kind == MetricKind.OUTCOME ? (double) events / (double) values.getN() : values.getMean();
    }

    double largest() {
        return values.getN() == 0 ? 0 : values.getMax();
    }

    /** From its best run to its worst. */
    double spread() {
        return values.getN() == 0 ? 0 : values.getMax() - values.getMin();
    }

    boolean isConstant() {
        return values.getMax() == values.getMin();
    }

    /** Whether it is 0 unless something happens. Its spread then says little of what has not happened yet. */
    boolean isOfEvents() {
        return kind != MetricKind.SIGNED && events < values.getN();
    }

    /**
     * Exceeded by the true mean with no more than this probability. The blank runs may be the worst, so they leave none.
     *
     * @param exception how much worse the metric may be in a run of a kind that has not been seen
     */
    double upperBound(double risk, double exception) {
        if (blanks > 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (kind == MetricKind.OUTCOME) {
            return Estimate.mostShare(events, runs(), risk);
        }
        return mean() + margin(risk) + exception * Estimate.mostShare(0, runs(), risk);
    }

    double lowerBound(double risk) {
        int count = (int) values.getN();
        if (count < 2) {
            return Double.NaN;
        }
        if (kind == MetricKind.OUTCOME) {
            return 1 - Estimate.mostShare(count - events, count, risk);
        }
        return Math.max(kind == MetricKind.SIGNED ? Double.NEGATIVE_INFINITY : 0, mean() - margin(risk));
    }

    private double margin(double risk) {
        double count = (double) values.getN();
        return new TDistribution(null, count - 1).inverseCumulativeProbability(1 - risk)
                * values.getStandardDeviation()
                / Math.sqrt(count);
    }
}
