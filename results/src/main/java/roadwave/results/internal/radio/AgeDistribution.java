package roadwave.results.internal.radio;

import java.util.List;
import roadwave.engine.internal.Time;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunSummary;

/**
 * A finished histogram of durations. Every statistic is NaN without data.
 *
 * @param bins those that have any weight, in order
 * @param weightedSumS the integral or sum of all ages
 */
public record AgeDistribution(List<Bin> bins, double weightedSumS, long leastNs, long mostNs) {
    /** A range of ages and its share of time or samples. */
    public record Bin(long fromNs, long toNs, double weight) {}

    public double weight() {
        return bins.stream().mapToDouble(Bin::weight).sum();
    }

    double meanS() {
        return bins.isEmpty() ? Double.NaN : weightedSumS / weight();
    }

    /** Linear within a bin, and never outside the values that were seen. */
    public double quantileS(double probability) {
        double rest = probability * weight();
        for (Bin bin : bins) {
            if (rest <= bin.weight()) {
                double fromS = Time.toSeconds(Math.max(bin.fromNs(), leastNs));
                double toS = Time.toSeconds(Math.min(bin.toNs(), mostNs));
                return fromS + rest / bin.weight() * (toS - fromS);
            }
            rest -= bin.weight();
        }
        return Double.NaN;
    }

    void summarise(String metric, RunSummary summary) {
        summary.put(metric + "_s.mean", meanS());
        summary.put(metric + "_s.p50", quantileS(0.5));
        summary.put(metric + "_s.p90", quantileS(0.9));
        summary.put(metric + "_s.p99", quantileS(0.99));
        summary.put(metric + "_s.max", bins.isEmpty() ? Double.NaN : Time.toSeconds(mostNs));
    }

    void write(String metric, CsvWriter table) {
        double total = weight();
        double below = 0;
        for (Bin bin : bins) {
            below += bin.weight();
            table.text(metric)
                    .seconds(bin.fromNs())
                    .seconds(bin.toNs())
                    .number(bin.weight(), 9)
                    .number(below / total, 12)
                    .endRow();
        }
    }
}
