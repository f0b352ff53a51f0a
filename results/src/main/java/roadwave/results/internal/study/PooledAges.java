package roadwave.results.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import roadwave.engine.internal.Time;
import roadwave.results.internal.radio.AgeDistribution;
import roadwave.results.internal.radio.AgeDistribution.Bin;

/** A distribution of data-age.csv, summed over runs. A tail quantile needs this, not a mean of quantiles. */
public final class PooledAges {
    /** The metrics of data-age.csv. */
    public static final List<String> METRICS = List.of(
            "data_age",
            "conditional_data_age",
            "age_of_information",
            "inter_reception_time",
            "outage_length",
            "latency",
            "peak_age_of_information");

    private static final Map<Double, String> STORED_QUANTILES = Map.of(0.5, "p50", 0.9, "p90", 0.99, "p99", 1.0, "max");

    private final StudyResults results;
    private final int point;
    private final String metric;
    private final NavigableMap<Long, Bin> binsByStartNs = new TreeMap<>();
    private final List<Path> runsWithData = new ArrayList<>();
    private final Map<Double, Estimate> intervals = new HashMap<>();

    private PooledAges(StudyResults results, int point, String metric) {
        this.results = results;
        this.point = point;
        this.metric = metric;
    }

    static Map<String, PooledAges> of(StudyResults results, int point) {
        var pooled = new LinkedHashMap<String, PooledAges>();
        for (Path run : results.runFolders(point)) {
            forEachBin(
                    run,
                    metric -> true,
                    (metric, bin) -> pooled.computeIfAbsent(metric, unused -> new PooledAges(results, point, metric))
                            .add(run, bin));
        }
        return Collections.unmodifiableMap(pooled);
    }

    /** In order. The last one ends at the largest sample. */
    public List<Bin> bins() {
        double mostS = ofEachRun("max").max().orElse(Double.NaN);
        long mostNs = Double.isNaN(mostS) ? Long.MAX_VALUE : Time.fromSeconds(mostS);
        return binsByStartNs.values().stream()
                .map(bin -> new Bin(bin.fromNs(), Math.max(bin.fromNs(), Math.min(bin.toNs(), mostNs)), bin.weight()))
                .toList();
    }

    public double weight() {
        return binsByStartNs.values().stream().mapToDouble(Bin::weight).sum();
    }

    /** A value of the pooled distribution, with the runs that it rests on and no interval. */
    public Estimate share(double value) {
        return new Estimate(MetricKind.SHARE, runCount(), plannedRuns(), value, Double.NaN, Double.NaN);
    }

    /** How many runs have any of this distribution. */
    int runCount() {
        return runsWithData.size();
    }

    double quantileS(double probability) {
        return reachS(probability).clamp(interpolateS(binsByStartNs, probability));
    }

    /** The interval comes from leaving out whole runs, since the ages within one are correlated. */
    Estimate quantileWithInterval(double probability) {
        return intervals.computeIfAbsent(probability, this::jackknife);
    }

    private Estimate jackknife(double probability) {
        Reach reach = reachS(probability);
        double[] withoutEachS = runsWithData.stream()
                .mapToDouble(run -> reach.clamp(interpolateS(without(run), probability)))
                .toArray();
        return Estimate.jackknife(MetricKind.MAGNITUDE, quantileS(probability), withoutEachS, plannedRuns());
    }

    private record Reach(double least, double most) {
        double clamp(double value) {
            return Math.max(least, Math.min(most, value));
        }
    }

    /**
     * The samples may fill only part of the first and last bin, and a run does not store its least. But a mixture's
     * quantile lies between those of its parts, and each run took its own within its samples.
     */
    private Reach reachS(double probability) {
        var stored = new TreeMap<>(STORED_QUANTILES);
        Map.Entry<Double, String> below = stored.floorEntry(probability);
        double leastS = below == null ? 0 : ofEachRun(below.getValue()).min().orElse(0);
        double mostS =
                ofEachRun(stored.ceilingEntry(probability).getValue()).max().orElse(Double.POSITIVE_INFINITY);
        return new Reach(
                Math.min(
                        leastS,
                        Time.toSeconds(binsByStartNs.firstEntry().getValue().toNs())),
                Math.max(mostS, Time.toSeconds(binsByStartNs.lastKey())));
    }

    private DoubleStream ofEachRun(String statistic) {
        return results.runsOf(point).stream()
                .mapToDouble(run -> run.metric(metric + "_s." + statistic))
                .filter(Double::isFinite);
    }

    private int plannedRuns() {
        return results.manifest().repetitions().get(point);
    }

    private void add(Path run, Bin bin) {
        if (runsWithData.isEmpty() || !runsWithData.get(runsWithData.size() - 1).equals(run)) {
            runsWithData.add(run);
        }
        merge(binsByStartNs, bin, 1);
    }

    /** Reads the run again, since a large study's distributions would not all fit in memory. */
    private SortedMap<Long, Bin> without(Path run) {
        var rest = new TreeMap<>(binsByStartNs);
        forEachBin(run, metric::equals, (name, bin) -> merge(rest, bin, -1));
        return rest;
    }

    private static void merge(SortedMap<Long, Bin> bins, Bin bin, int sign) {
        bins.merge(
                bin.fromNs(),
                bin,
                (sum, part) -> new Bin(sum.fromNs(), sum.toNs(), sum.weight() + sign * part.weight()));
    }

    private static double interpolateS(SortedMap<Long, Bin> bins, double probability) {
        return new AgeDistribution(List.copyOf(bins.values()), Double.NaN, 0, Long.MAX_VALUE).quantileS(probability);
    }

    private static void forEachBin(Path run, Predicate<String> isWanted, BiConsumer<String, Bin> action) {
        StoredTable.forEachRow(run.resolve("data-age.csv"), row -> {
            String metric = row.text("metric");
            if (isWanted.test(metric)) {
                action.accept(
                        metric,
                        new Bin(
                                Time.fromSeconds(row.number("from_s")),
                                Time.fromSeconds(row.number("to_s")),
                                row.number("weight")));
            }
        });
    }
}
