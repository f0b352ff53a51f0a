package roadwave.results.internal.study;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.results.internal.store.CsvWriter;

/** Writes summary.csv, aggregate.csv, and pooled.csv or for a compact study notes.csv. */
public final class StudyTables {
    /** In a compact study of more runs, the tables with a row for each are gzipped. */
    private static final int MOST_PLAIN_RUNS = 20_000;

    private final StudyResults results;
    private final Manifest manifest;
    private final SweptNumbers numbers;

    public StudyTables(StudyResults results) {
        this.results = results;
        manifest = results.manifest();
        numbers = new SweptNumbers(manifest);
    }

    /** The files that {@link #write} makes. */
    public List<String> names() {
        return List.of("aggregate.csv", byRun("summary.csv"), results.isCompact() ? byRun("notes.csv") : "pooled.csv");
    }

    public void write() throws IOException {
        results.folder().replace(byRun("summary.csv"), this::writeSummary);
        results.folder().replace("aggregate.csv", this::writeAggregate);
        if (results.isCompact()) {
            results.folder().replace(byRun("notes.csv"), this::writeNotes);
        } else {
            results.folder().replace("pooled.csv", this::writePooled);
        }
    }

    private String byRun(String name) {
        return results.isCompact() && manifest.runs().count() > MOST_PLAIN_RUNS ? name + ".gz" : name;
    }

    private void writeNotes(Writer out) {
        var table = new CsvWriter(out, List.of("run", "kind", "text"));
        results.failures()
                .forEach((number, cause) ->
                        table.count(number).text("failure").text(cause).endRow());
        results.runs()
                .forEach((number, run) -> run.notes()
                        .forEach(note ->
                                table.count(number).text("note").text(note).endRow()));
    }

    private void writeSummary(Writer out) {
        var table = new CsvWriter(
                out,
                Stream.of(
                                List.of("run"),
                                keyColumns(manifest),
                                List.of("repetition", "seed"),
                                results.metrics(),
                                numbers.columns(),
                                versionColumn())
                        .flatMap(Collection::stream)
                        .toList());
        results.runs().forEach((number, run) -> {
            withValues(table.count(number), number % manifest.points().size())
                    .count(number / manifest.points().size())
                    .count(run.seed());
            results.metrics().forEach(name -> table.number(run.metric(name)));
            endRow(table, number % manifest.points().size(), List.of(run));
        });
    }

    private void writeAggregate(Writer out) {
        List<String> statistics = results.metrics().stream()
                .flatMap(name -> Stream.of(name + "_mean", name + "_ci95_low", name + "_ci95_high"))
                .toList();
        List<String> counts =
                results.metrics().stream().map(name -> name + "_n").toList();
        var table = new CsvWriter(
                out,
                Stream.of(
                                keyColumns(manifest),
                                List.of("runs"),
                                statistics,
                                counts,
                                List.of("planned_runs"),
                                numbers.columns(),
                                versionColumn())
                        .flatMap(List::stream)
                        .toList());
        for (int point = 0; point < manifest.points().size(); point++) {
            withValues(table, point).count(results.runsOf(point).size());
            for (String name : results.metrics()) {
                Estimate estimate = results.estimate(point, name);
                table.number(estimate.value()).number(estimate.low()).number(estimate.high());
            }
            for (String name : results.metrics()) {
                table.count(results.estimate(point, name).count());
            }
            endRow(table.count(manifest.repetitions().get(point)), point, results.runsOf(point));
        }
    }

    private void writePooled(Writer out) {
        results.readAgesAhead();
        var table = new CsvWriter(
                out,
                Stream.of(
                                keyColumns(manifest),
                                List.of("metric", "weight", "p50_s", "p90_s", "p99_s", "p999_s", "n", "planned_runs"),
                                numbers.columns(),
                                versionColumn())
                        .flatMap(List::stream)
                        .toList());
        IntStream.range(0, manifest.points().size())
                .forEach(point -> results.ages(point).forEach((metric, ages) -> {
                    withValues(table, point).text(metric).number(ages.weight(), 6);
                    DoubleStream.of(0.5, 0.9, 0.99, 0.999)
                            .forEach(probability -> table.number(ages.quantileS(probability), 6));
                    endRow(
                            table.count(ages.runCount())
                                    .count(manifest.repetitions().get(point)),
                            point,
                            results.runsOf(point));
                }));
    }

    private List<String> versionColumn() {
        return results.versions().areMixed() ? List.of("version") : List.of();
    }

    private void endRow(CsvWriter row, int point, List<StoredRun> runs) {
        numbers.write(point, row);
        versionColumn().forEach(unused -> row.text(results.versions().label(runs)));
        row.endRow();
    }

    /** A swept seed would otherwise share its name with the column of each run's own. */
    public static List<String> keyColumns(Manifest manifest) {
        return manifest.keys().stream()
                .map(key -> key.equals("seed") ? "base_seed" : key)
                .toList();
    }

    private CsvWriter withValues(CsvWriter row, int point) {
        manifest.points().get(point).forEach(row::text);
        return row;
    }
}
