package roadwave.results.internal.driving;

import java.util.DoubleSummaryStatistics;

/** A running summary that passes over NaN, and whose statistics are NaN while it is empty. */
final class Samples {
    private final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();

    void add(double value) {
        if (!Double.isNaN(value)) {
            statistics.accept(value);
        }
    }

    void addAll(Samples other) {
        statistics.combine(other.statistics);
    }

    double mean() {
        return statistics.getCount() == 0 ? Double.NaN : statistics.getAverage();
    }

    double least() {
        return statistics.getCount() == 0 ? Double.NaN : statistics.getMin();
    }

    double most() {
        return statistics.getCount() == 0 ? Double.NaN : statistics.getMax();
    }
}
