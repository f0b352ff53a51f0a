package roadwave.results.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import roadwave.results.internal.store.Numbers;

/** A mean over repetitions and the half-width of its 95 % Student-t interval; NaN where there are too few values. */
public record Estimate(long count, double mean, double halfWidth) {
    /** Leaves out NaNs, which stand for runs without data. */
    public static Estimate of(DoubleStream values) {
        var statistics = new SummaryStatistics();
        values.filter(Double::isFinite).forEachOrdered(statistics::addValue);
        long count = statistics.getN();
        double t = count < 2 ? Double.NaN : new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975);
        return new Estimate(
                count, statistics.getMean(), t * statistics.getStandardDeviation() / Math.sqrt((double) count));
    }

    public double low() {
        return mean - halfWidth;
    }

    public double high() {
        return mean + halfWidth;
    }

    /** For a table that people read. An interval under the last digit shown is left out. */
    public String brief() {
        return Numbers.brief(mean)
                + (halfWidth > 5e-4 * Math.abs(mean)
                        ? " ± " + Numbers.brief(new BigDecimal(halfWidth, new MathContext(2)).doubleValue())
                        : "");
    }
}
