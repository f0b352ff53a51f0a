package roadwave.scenarios.internal.safety;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.MetricKind;

/** A metric over some runs, with its sign turned so that less is better. */
final class Sample {
    private final MetricKind kind;
    private final SummaryStatistics values = new SummaryStatistics();
    private int blanks;
    private int events;

    /** A count of events is bounded as such even while it is 0, and any other metric by Student's t. */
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

    int events() {
        return events;
    }

    double mean() {
        return kind == MetricKind.OUTCOME ? (double) events / (double) values.getN() : values.getMean();
    }

    boolean isConstant() {
        return values.getMax() == values.getMin();
    }

    /** Exceeded by the true mean with no more than this probability. The blank runs may be the worst, so they leave none. */
    double upperBound(double risk) {
        if (blanks > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double share = Estimate.mostShare(events, runs(), risk);
        return switch (kind) {
            case OUTCOME -> share;
            case COUNT ->
                Math.max(
                        mean() + margin(risk),
                        events == runs() ? 0 : share * (events == 0 ? 1 : values.getSum() / events));
            default -> mean() + margin(risk);
        };
    }

    double lowerBound(double risk) {
        int count = (int) values.getN();
        if (count < 2) {
            return Double.NaN;
        }
        return kind == MetricKind.OUTCOME ? 1 - Estimate.mostShare(count - events, count, risk) : mean() - margin(risk);
    }

    private double margin(double risk) {
        double count = (double) values.getN();
        return new TDistribution(null, count - 1).inverseCumulativeProbability(1 - risk)
                * values.getStandardDeviation()
                / Math.sqrt(count);
    }
}
