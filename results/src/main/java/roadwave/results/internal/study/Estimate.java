package roadwave.results.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import roadwave.results.internal.store.Numbers;

/**
 * A value estimated from repetitions, and its 95 % interval, which stays within what the metric can be.
 *
 * <p>The ends are NaN where the runs give no interval. That includes runs that all agree, since nothing in them tells a
 * constant from a rare event that has not happened yet.
 *
 * @param count the runs that have a value
 * @param plannedRuns all runs of the sweep point, also those that failed or are missing
 */
public record Estimate(MetricKind kind, int count, int plannedRuns, double value, double low, double high) {
    /** On one side of a 95 % interval. */
    public static final double TAIL = 0.025;

    /** A relative spread under this is rounding. */
    private static final double LEAST_SPREAD = 1e-10;

    /** The mean of a column of summary.csv. */
    public static Estimate of(String metric, List<StoredRun> runs, int plannedRuns) {
        return mean(MetricKind.of(metric, runs), runs.stream().mapToDouble(run -> run.metric(metric)), plannedRuns);
    }

    /** By Student's t, or for an outcome by Clopper and Pearson. Leaves out NaNs, which stand for runs without data. */
    public static Estimate mean(MetricKind kind, DoubleStream values, int plannedRuns) {
        double[] known = values.filter(Double::isFinite).toArray();
        SummaryStatistics sample = statistics(known);
        int count = known.length;
        int events = (int) Arrays.stream(known).filter(value -> value != 0).count();
        if (kind == MetricKind.OUTCOME && count > 0) {
            double low = 1 - mostShare(count - events, count, TAIL);
            return new Estimate(kind, count, plannedRuns, (double) events / count, low, mostShare(events, count, TAIL));
        }
        double halfWidth = halfWidth(sample, 1 / Math.sqrt(count));
        double high = sample.getMean() + halfWidth;
        if (kind == MetricKind.COUNT && 0 < events && events < count) {
            // Student's t is far too short upwards when only a few runs saw the event.
            high = Math.max(high, mostShare(events, count, TAIL) * sample.getSum() / events);
        }
        return new Estimate(
                kind, count, plannedRuns, sample.getMean(), kind.clamp(sample.getMean() - halfWidth), kind.clamp(high));
    }

    /** A statistic of pooled runs, given what it is without each of those that have data. */
    static Estimate jackknife(MetricKind kind, double value, double[] withoutEach, int plannedRuns) {
        int count = withoutEach.length;
        double halfWidth = halfWidth(statistics(withoutEach), (count - 1) / Math.sqrt(count));
        return new Estimate(
                kind, count, plannedRuns, value, kind.clamp(value - halfWidth), kind.clamp(value + halfWidth));
    }

    /** To the farther end; NaN without an interval. */
    public double halfWidth() {
        return Math.max(value - low, high - value);
    }

    /** Whether there is a value, but not from every run. The absent runs may well be the worst. */
    public boolean isPartial() {
        return 0 < count && count < plannedRuns;
    }

    /** For a table that people read. */
    public String brief() {
        return Numbers.brief(value)
                + briefInterval()
                + (isPartial() ? " (" + count + " of " + plannedRuns + " runs)" : "");
    }

    /** An interval under the last digit shown is left out, and one that ± would misstate is given by its ends. */
    private String briefInterval() {
        if (!(halfWidth() > 5e-4 * Math.abs(value))) {
            return "";
        }
        double shownValue = Double.parseDouble(Numbers.brief(value));
        double shownWidth = new BigDecimal(halfWidth(), new MathContext(2)).doubleValue();
        boolean isSymmetric = Math.abs(low + high - 2 * value) < 1e-6 * halfWidth();
        return isSymmetric && kind.allows(shownValue - shownWidth) && kind.allows(shownValue + shownWidth)
                ? " ± " + Numbers.brief(shownWidth)
                : " [" + Numbers.brief(low) + ", " + Numbers.brief(high) + "]";
    }

    private static SummaryStatistics statistics(double[] values) {
        var statistics = new SummaryStatistics();
        Arrays.stream(values).forEachOrdered(statistics::addValue);
        return statistics;
    }

    private static double halfWidth(SummaryStatistics sample, double errorPerDeviation) {
        if (!(sample.getMax() - sample.getMin() > LEAST_SPREAD * Math.abs(sample.getMean()))) {
            return Double.NaN;
        }
        double t = new TDistribution(null, sample.getN() - 1.0).inverseCumulativeProbability(1 - TAIL);
        return t * sample.getStandardDeviation() * errorPerDeviation;
    }

    /** The exact binomial upper bound, which the true share exceeds with no more than the given risk. */
    public static double mostShare(int events, int trials, double risk) {
        return events == trials
                ? 1
                : new BetaDistribution(null, events + 1.0, trials - events, 1e-14)
                        .inverseCumulativeProbability(1 - risk);
    }
}
