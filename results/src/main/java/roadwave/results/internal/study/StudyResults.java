package roadwave.results.internal.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.results.internal.store.CsvWriter;

/** The summaries of a study's complete runs, and the tables made from them: summary.csv, aggregate.csv, pooled.csv. */
public final class StudyResults {
    private final StudyFolder folder;
    private final Manifest manifest;
    private final SortedMap<Integer, StoredRun> runs = new TreeMap<>();
    private final Set<String> metrics = new LinkedHashSet<>();
    private final List<Map<String, Estimate>> estimates = new ArrayList<>();

    public StudyResults(StudyFolder folder) {
        this.folder = folder;
        manifest = folder.readManifest();
        manifest.runs()
                .filter(run -> Files.isDirectory(folder.run(run)))
                .forEach(run -> runs.put(run, StoredRun.read(folder.run(run))));
        runs.values().forEach(run -> metrics.addAll(run.metrics().keySet()));
        for (int point = 0; point < manifest.points().size(); point++) {
            List<StoredRun> own = runsOf(point);
            estimates.add(metrics.stream()
                    .collect(Collectors.toMap(
                            name -> name, name -> Estimate.of(own.stream().mapToDouble(run -> run.metric(name))))));
        }
    }

    public StudyFolder folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    /** By number. */
    public SortedMap<Integer, StoredRun> runs() {
        return runs;
    }

    public Set<String> metrics() {
        return metrics;
    }

    public Estimate estimate(int point, String metric) {
        return estimates.get(point).getOrDefault(metric, new Estimate(0, Double.NaN, Double.NaN));
    }

    public List<Path> runFolders(int point) {
        return folder.runsOf(manifest, point);
    }

    /** A header and the first sweep points, with the few metrics that say most about this study. */
    public List<List<String>> headlineTable(int mostPoints) {
        Map<String, String> titles = headlines();
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(manifest.keys().stream(), titles.values().stream())
                .toList());
        IntStream.range(0, Math.min(mostPoints, manifest.points().size()))
                .forEach(point -> rows.add(Stream.concat(
                                manifest.points().get(point).stream(),
                                titles.keySet().stream()
                                        .map(metric -> estimate(point, metric).brief()))
                        .toList()));
        return rows;
    }

    private Map<String, String> headlines() {
        var titles = new LinkedHashMap<String, String>();
        titles.put("pdr", "delivery");
        titles.put("cbr", "busy ratio");
        titles.put("data_age_s.mean", "mean age (s)");
        titles.put("conditional_data_age_s.p90", "cond. age p90 (s)");
        if (metrics.contains("platoon.min_gap_m")) {
            titles.put("platoon.min_gap_m", "least gap (m)");
            titles.put("platoon.string_gain", "string gain");
            titles.put("collisions", "crashes");
        }
        manifest.figures().stream()
                .map(FigureSettings::metric)
                .filter(metric -> metric.startsWith("app."))
                .forEach(metric -> titles.put(metric, metric));
        titles.keySet().removeIf(metric -> runs.values().stream().allMatch(run -> Double.isNaN(run.metric(metric))));
        return titles;
    }

    public void writeTables() throws IOException {
        folder.replace("summary.csv", this::writeSummary);
        folder.replace("aggregate.csv", this::writeAggregate);
        folder.replace("pooled.csv", this::writePooled);
    }

    private List<StoredRun> runsOf(int point) {
        return IntStream.range(0, manifest.repetitions().get(point))
                .mapToObj(repetition -> runs.get(manifest.run(point, repetition)))
                .filter(Objects::nonNull)
                .toList();
    }

    private void writeSummary(Writer out) {
        var table = new CsvWriter(
                out,
                Stream.of(List.of("run"), keyColumns(), List.of("repetition", "seed"), metrics)
                        .flatMap(Collection::stream)
                        .toList());
        runs.forEach((number, run) -> {
            withValues(table.count(number), number % manifest.points().size())
                    .count(number / manifest.points().size())
                    .count(run.seed());
            metrics.forEach(name -> table.number(run.metric(name)));
            table.endRow();
        });
    }

    private void writeAggregate(Writer out) {
        List<String> statistics = metrics.stream()
                .flatMap(name -> Stream.of(name + "_mean", name + "_ci95_low", name + "_ci95_high"))
                .toList();
        var table = new CsvWriter(
                out,
                Stream.of(keyColumns(), List.of("runs"), statistics)
                        .flatMap(List::stream)
                        .toList());
        for (int point = 0; point < manifest.points().size(); point++) {
            withValues(table, point).count(runsOf(point).size());
            for (String name : metrics) {
                Estimate estimate = estimate(point, name);
                table.number(estimate.mean()).number(estimate.low()).number(estimate.high());
            }
            table.endRow();
        }
    }

    private void writePooled(Writer out) {
        var table = new CsvWriter(
                out,
                Stream.concat(keyColumns().stream(), Stream.of("metric", "weight", "p50_s", "p90_s", "p99_s", "p999_s"))
                        .toList());
        IntStream.range(0, manifest.points().size())
                .forEach(point -> PooledAges.of(runFolders(point)).forEach((metric, ages) -> {
                    withValues(table, point).text(metric).number(ages.weight(), 6);
                    DoubleStream.of(0.5, 0.9, 0.99, 0.999)
                            .forEach(probability -> table.number(ages.quantileS(probability), 6));
                    table.endRow();
                }));
    }

    /** A swept seed would otherwise share its name with the column of each run's own. */
    private List<String> keyColumns() {
        return manifest.keys().stream()
                .map(key -> key.equals("seed") ? "base_seed" : key)
                .toList();
    }

    private CsvWriter withValues(CsvWriter row, int point) {
        manifest.points().get(point).forEach(row::text);
        return row;
    }
}
