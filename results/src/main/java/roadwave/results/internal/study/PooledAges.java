package roadwave.results.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import roadwave.engine.internal.Time;
import roadwave.results.internal.radio.AgeDistribution;

/** The distributions of data-age.csv, summed over runs. A tail quantile needs this, not a mean of quantiles. */
public final class PooledAges {
    /** The metrics of data-age.csv. */
    public static final List<String> METRICS =
            List.of("data_age", "conditional_data_age", "age_of_information", "inter_reception_time", "outage_length");

    private PooledAges() {}

    /** By metric; one without data in any run is left out. */
    public static Map<String, AgeDistribution> of(List<Path> runFolders) {
        var binsByMetric = new LinkedHashMap<String, SortedMap<Long, AgeDistribution.Bin>>();
        for (Path run : runFolders) {
            StoredTable.forEachRow(run.resolve("data-age.csv"), row -> {
                var bin = new AgeDistribution.Bin(
                        Time.fromSeconds(row.number("from_s")),
                        Time.fromSeconds(row.number("to_s")),
                        row.number("weight"));
                binsByMetric
                        .computeIfAbsent(row.text("metric"), unused -> new TreeMap<>())
                        .merge(
                                bin.fromNs(),
                                bin,
                                (a, b) -> new AgeDistribution.Bin(a.fromNs(), a.toNs(), a.weight() + b.weight()));
            });
        }
        var pooled = new LinkedHashMap<String, AgeDistribution>();
        binsByMetric.forEach((metric, bins) ->
                pooled.put(metric, new AgeDistribution(List.copyOf(bins.values()), Double.NaN, 0, Long.MAX_VALUE)));
        return pooled;
    }
}
