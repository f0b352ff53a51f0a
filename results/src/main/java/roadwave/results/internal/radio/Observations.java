package roadwave.results.internal.radio;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import roadwave.results.internal.store.RunSummary;

/**
 * Samples of any sign and size, in bounded memory. Quantiles are exact up to {@link #MOST_GROUPS} different values. Beyond
 * that, values that differ only in their last bits form a group, which stands at its mean.
 */
final class Observations {
    private static final int MOST_GROUPS = 1 << 14;

    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private Map<Long, DoubleSummaryStatistics> groups = new HashMap<>();
    private int droppedBits;

    /** NaN is only counted. */
    void add(double value) {
        all.accept(value);
        groups.computeIfAbsent(Double.doubleToLongBits(value) >> droppedBits, unused -> new DoubleSummaryStatistics())
                .accept(value);
        while (groups.size() > MOST_GROUPS) {
            coarsen();
        }
    }

    void summarise(String metric, RunSummary summary) {
        summary.put(metric + ".count", (double) all.getCount());
        if (!Double.isNaN(all.getAverage())) {
            summary.put(metric + ".mean", all.getAverage());
            summary.put(metric + ".min", all.getMin());
            summary.put(metric + ".max", all.getMax());
            for (int percent : new int[] {50, 90, 99}) {
                summary.put(metric + ".p" + percent, percentile(percent));
            }
        }
    }

    /** The least sample that at least this many in a hundred do not exceed. */
    double percentile(int percent) {
        long rest = (percent * all.getCount() + 99) / 100;
        for (DoubleSummaryStatistics group : groups.values().stream()
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList()) {
            rest -= group.getCount();
            if (rest <= 0) {
                return Math.max(group.getMin(), Math.min(group.getMax(), group.getAverage()));
            }
        }
        return Double.NaN;
    }

    private void coarsen() {
        var coarser = new HashMap<Long, DoubleSummaryStatistics>();
        groups.forEach((key, group) -> coarser.computeIfAbsent(key >> 1, unused -> new DoubleSummaryStatistics())
                .combine(group));
        groups = coarser;
        droppedBits++;
    }
}
