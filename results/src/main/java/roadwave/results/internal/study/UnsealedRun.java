package roadwave.results.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Documents;
import roadwave.input.internal.Tree;
import roadwave.input.internal.text.Quantities;
import roadwave.input.internal.text.TextFiles;

/**
 * A run without contents.json, as results revision 1 wrote them. Its files are known by their names and beginnings, and
 * are checked against each other. A log that was cut exactly between two rows goes unnoticed; no table rests on one.
 */
record UnsealedRun(Path path) {
    private static final Map<String, String> BEGINNINGS = Map.ofEntries(
            Map.entry("cbr.csv", "time_s,cbr"),
            Map.entry("crashes.csv", "time_s,follower,leader,"),
            Map.entry("data-age.csv", "metric,from_s,to_s,"),
            Map.entry("data-age-by-distance.csv", "from_m,to_m,pair_time_s,"),
            Map.entry("events.csv", "time_s,phase,event"),
            Map.entry("frames.csv", "time_s,sender,receiver,"),
            Map.entry("link.csv", "time_s,sender,receiver,"),
            Map.entry("member-series.csv", "time_s,platoon,id,"),
            Map.entry("members.csv", "platoon,id,spacing_error_rms_m,"),
            Map.entry("pairs.csv", "sender,receiver,receptions,"),
            Map.entry("pdr.csv", "from_m,to_m,offered,"),
            Map.entry("platoon-log.csv", "time_s,id,event,"),
            Map.entry("platoons.csv", "platoon,spacing_error_rms_m,"),
            Map.entry("replay.html", "(?i)<!doctype html>"),
            Map.entry("vehicles.csv", "time_s,id,x_m,y_m,"));
    /** How much of either end of a file is looked at. */
    private static final int END_CHARS = 1000;
    /** Tables round to six decimals. */
    private static final double ROUNDING = 1e-6;

    private static final String AGES = "data-age-by-distance.csv";
    private static final List<Mean> MEANS = List.of(
            new Mean("pdr", "pdr.csv", "pdr", "offered", ROUNDING),
            new Mean("data_age_s.mean", AGES, "mean_s", "pair_time_s", ROUNDING),
            new Mean("over_deadline_share", AGES, "over_deadline_share", "pair_time_s", ROUNDING),
            new Mean("position_error_m.mean", AGES, "position_error_m", "pair_time_s", 1e-4));

    /** A metric that is the weighted mean of a table's column, whose cells may be off by {@code rounding}. */
    private record Mean(String metric, String table, String column, String weightColumn, double rounding) {}

    /** A file with comments is the user's work too, and not among them. */
    List<Path> files() throws IOException {
        var files = new ArrayList<Path>();
        for (String name : new TreeSet<>(BEGINNINGS.keySet())) {
            if (beginsRight(name) && endsRight(name) && !lastLine(name).startsWith("#")) {
                files.add(path.resolve(name));
            }
        }
        if (hasWholeScenario() && !scenario().hasComments()) {
            files.add(scenario().file());
        }
        return files;
    }

    boolean mayHaveWritten(String name) {
        return !BEGINNINGS.containsKey(name) || beginsRight(name);
    }

    boolean hasWholeScenario() throws IOException {
        return scenario().isWholeOfFirstRevision();
    }

    Optional<String> damage(StoredRun run) throws IOException {
        if (!hasWholeScenario()) {
            return Optional.of(new RunFolder(path).unreadable(RunFolder.SCENARIO));
        }
        try {
            Tree.Entries settings = Binder.entries(Documents.read(path.resolve(RunFolder.SCENARIO)), "");
            for (String name : expectedFiles(run, settings)) {
                if (!beginsRight(name) || !endsRight(name) || !hasLastRows(name, run, settings)) {
                    boolean restsOnSeries =
                            List.of("members.csv", "platoons.csv").contains(name);
                    return Optional.of(
                            new RunFolder(path).unreadable(name) + (restsOnSeries ? ", or member-series.csv is" : ""));
                }
            }
            return contradiction(run);
        } catch (InputException | NumberFormatException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private StoredScenario scenario() {
        return new StoredScenario(path.resolve(RunFolder.SCENARIO));
    }

    private Optional<String> contradiction(StoredRun run) {
        return MEANS.stream()
                .filter(mean -> !agrees(mean, run.metric(mean.metric())))
                .findFirst()
                .map(mean -> StoredRun.FILE + " and " + mean.table() + " disagree on " + mean.metric());
    }

    private boolean agrees(Mean mean, double value) {
        var deviations = new DoubleSummaryStatistics();
        var tolerances = new DoubleSummaryStatistics();
        StoredTable.forEachRow(path.resolve(mean.table()), row -> {
            if (!Double.isNaN(row.number(mean.column()))) {
                double weight = row.number(mean.weightColumn());
                double deviation = row.number(mean.column()) - value;
                deviations.accept(weight * deviation);
                tolerances.accept((weight + ROUNDING) * mean.rounding() + ROUNDING * Math.abs(deviation));
            }
        });
        return deviations.getCount() == 0 ? Double.isNaN(value) : Math.abs(deviations.getSum()) <= tolerances.getSum();
    }

    private Set<String> expectedFiles(StoredRun run, Tree.Entries settings) {
        var names =
                new TreeSet<>(List.of("cbr.csv", "data-age.csv", "data-age-by-distance.csv", "link.csv", "pdr.csv"));
        if (run.metrics().containsKey("platoon.min_gap_m")) {
            names.addAll(List.of("member-series.csv", "members.csv", "platoons.csv"));
        }
        if (run.metric("collisions") > 0) {
            names.add("crashes.csv");
        }
        if (Files.exists(path.resolve("platoon-log.csv"))) {
            names.add("platoon-log.csv");
        }
        if (settings.get("record").orElse(null) instanceof Tree.Items logs) {
            logs.items().forEach(log -> names.add(log.flow() + (log.flow().equals("replay") ? ".html" : ".csv")));
        }
        return names;
    }

    private boolean hasLastRows(String name, StoredRun run, Tree.Entries settings) {
        double rangeM = settings.get("metrics")
                .flatMap(metrics -> Binder.entries(metrics, "metrics").get("range"))
                .map(range -> Quantities.parse(range.flow(), Unit.METRE))
                .orElse(0.0);
        // A trace may set the duration, which is then not on record.
        double durationS = settings.get("duration")
                .map(duration -> Quantities.parse(duration.flow(), Unit.SECOND))
                .orElse(0.0);
        return switch (name) {
            case "data-age.csv" ->
                cells(name, "metric", row -> row.number("cdf") == 1)
                        .containsAll(PooledAges.METRICS.stream()
                                .filter(metric -> !Double.isNaN(run.metric(metric + "_s.max")))
                                .toList());
            case "pdr.csv", "data-age-by-distance.csv" -> reaches(name, "to_m", rangeM);
            case "cbr.csv" -> reaches(name, "time_s", durationS);
            // Its rows are 0.1 s apart, or a 2000th of the run. SUMO's platoons may leave early.
            case "member-series.csv" ->
                reaches(name, "time_s", settings.get("sumo").isPresent() ? 0 : durationS - durationS / 2000 - 0.1);
            case "members.csv" -> hasAllOfSeries(name, "id");
            case "platoons.csv" -> hasAllOfSeries(name, "platoon");
            case "crashes.csv" -> rowCount(name) >= run.metric("collisions");
            default -> true;
        };
    }

    private boolean reaches(String table, String column, double value) {
        return !cells(table, column, row -> row.number(column) >= value - ROUNDING)
                .isEmpty();
    }

    private boolean hasAllOfSeries(String table, String column) {
        return cells(table, column, row -> true).containsAll(cells("member-series.csv", column, row -> true));
    }

    private int rowCount(String table) {
        var rows = new ArrayList<StoredTable>();
        StoredTable.forEachRow(path.resolve(table), rows::add);
        return rows.size();
    }

    private Set<String> cells(String table, String column, Predicate<StoredTable> wanted) {
        var cells = new HashSet<String>();
        StoredTable.forEachRow(path.resolve(table), row -> {
            if (wanted.test(row)) {
                cells.add(row.text(column));
            }
        });
        return cells;
    }

    private boolean beginsRight(String name) {
        return BEGINNINGS.containsKey(name)
                && Files.isRegularFile(path.resolve(name))
                && TextFiles.head(path.resolve(name), END_CHARS).matches(BEGINNINGS.get(name) + "(?s:.*)");
    }

    /** A line that someone has added seldom has a cell for each column. */
    private boolean endsRight(String name) throws IOException {
        if (name.endsWith(".html")) {
            return tail(name).endsWith("</html>\n");
        }
        String header = TextFiles.head(path.resolve(name), END_CHARS)
                .lines()
                .findFirst()
                .orElse("");
        String last = lastLine(name);
        return last.startsWith("#")
                || (tail(name).endsWith("\n") && last.split(",", -1).length >= header.split(",", -1).length);
    }

    private String lastLine(String name) throws IOException {
        String tail = tail(name).stripTrailing();
        return tail.substring(tail.lastIndexOf('\n') + 1);
    }

    private String tail(String name) throws IOException {
        try (InputStream in = Files.newInputStream(path.resolve(name))) {
            in.skipNBytes(Math.max(0, Files.size(path.resolve(name)) - END_CHARS));
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
