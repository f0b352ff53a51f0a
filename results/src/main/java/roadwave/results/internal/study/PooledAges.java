package roadwave.results.internal.study;

import roadwave.results.internal.radio.AgeDistribution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.stream.Stream;
import roadwave.input.internal.text.Table;
import roadwave.engine.internal.Time;
import java.util.TreeMap;

/** The distributions of data-age.csv, summed over runs. A tail quantile needs this, not a mean of quantiles. */
public final class PooledAges {
    private PooledAges() {}

    /** By metric; one without data in any run is left out. */
    public static Map<String, AgeDistribution> of(List<Path> runFolders) {
        var binsByMetric = new LinkedHashMap<String, SortedMap<Long, AgeDistribution.Bin>>();
        for (Path run : runFolders) {
            try (Table table = Table.open(run.resolve("data-age.csv"), "metric", "from_s", "to_s", "weight")) {
                int[] columns = Stream.of("metric", "from_s", "to_s", "weight").mapToInt(table::column).toArray();
                while (table.next()) {
                    var bin = new AgeDistribution.Bin(Time.fromSeconds(table.number(columns[1])), Time.fromSeconds(table.number(columns[2])), table.number(columns[3]));
                    binsByMetric.computeIfAbsent(table.text(columns[0]), unused -> new TreeMap<>())
                            .merge(bin.fromNs(), bin, (a, b) -> new AgeDistribution.Bin(a.fromNs(), a.toNs(), a.weight() + b.weight()));
                }
            }
        }
        var pooled = new LinkedHashMap<String, AgeDistribution>();
        binsByMetric.forEach((metric, bins) -> pooled.put(metric, new AgeDistribution(List.copyOf(bins.values()), Double.NaN, 0, Long.MAX_VALUE)));
        return pooled;
    }
}
