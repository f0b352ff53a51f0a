package roadwave.report.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.results.internal.radio.LogMetrics;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.study.Json;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.MetricLabel;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;

/** Writes a packet log's tables, figures and report.html, alone or beside a study. */
public record LogReport(String name, LogMetrics log, Optional<StudyResults> study) {
    private static final List<String> HEADLINE = List.of(
            "pdr",
            "data_age_s.mean",
            "data_age_s.p99",
            "conditional_data_age_s.p90",
            "outage_length_s.mean",
            "burst_length.mean",
            "before_first_reception_share");

    /** With the log's, as many as dashes and colours tell apart. */
    private static final int MOST_POINTS = 7;

    private static final double SAME_RANGE_M = 0.01;

    /** Replaces what an earlier log left in the folder. Returns what the user should know. */
    public List<String> write(StudyFolder folder) throws IOException {
        var notes = new ArrayList<>(log.notes());
        study.ifPresent(results -> results.notes().forEach(note -> notes.add("the study: " + note)));
        curves().ifPresent(curves -> notes.addAll(notesOnComparing(curves)));
        boolean canDraw = FigureFiles.canDraw();
        if (!canDraw) {
            notes.add(Report.NO_FONTS + " measure again.");
        }
        List<Figure> figures = new LogFigures(log, curves()).all();
        folder.retireDerivedFiles();
        folder.replace(scratch -> {
            log.writeTables(RunOutput.into(scratch, true));
            Files.writeString(scratch.resolve("summary.json"), summaryJson(notes));
            FigureFiles files = Report.writeFigures(scratch, figures, canDraw);
            try (Writer out = Files.newBufferedWriter(scratch.resolve("report.html"))) {
                writePage(new Html(out), notes, canDraw ? figures : List.of(), files);
            }
        });
        return notes;
    }

    /** A header, then a row for each of the main metrics. */
    public List<List<String>> headline() {
        return table(HEADLINE);
    }

    private Optional<Curves> curves() {
        return study.map(results -> Curves.standard(results).atMost(MOST_POINTS));
    }

    private List<String> notesOnComparing(Curves curves) {
        var notes = new ArrayList<String>();
        int all = curves.results().manifest().points().size();
        if (curves.points().size() < all) {
            notes.add("the tables and figures show " + curves.points().size() + " of the study's " + all
                    + " sweep point(s)");
        }
        log.rangeM()
                .ifPresent(ownM -> curves.points().stream()
                        .mapToDouble(curves::rangeM)
                        .filter(theirsM -> Math.abs(theirsM - ownM) > SAME_RANGE_M)
                        .findFirst()
                        .ifPresent(theirsM -> notes.add("the log's numbers cover distances up to " + Numbers.brief(ownM)
                                + " m and the study's up to " + Numbers.brief(theirsM)
                                + " m; --range sets the log's")));
        return notes;
    }

    private List<List<String>> table(Collection<String> metrics) {
        Map<String, Double> summary = log.summary();
        var rows = new ArrayList<List<String>>();
        rows.add(row("Metric", "measured", (curves, point) -> curves.label(point)));
        for (String metric : metrics) {
            rows.add(row(
                    MetricLabel.of(metric).text(),
                    Numbers.brief(summary.getOrDefault(metric, Double.NaN)),
                    (curves, point) -> curves.results().estimate(point, metric).brief()));
        }
        return rows;
    }

    private List<String> row(String metric, String measured, BiFunction<Curves, Integer, String> simulated) {
        return Stream.concat(
                        Stream.of(metric, measured),
                        curves().stream()
                                .flatMap(curves ->
                                        curves.points().stream().map(point -> simulated.apply(curves, point))))
                .toList();
    }

    private void writePage(Html page, List<String> notes, List<Figure> figures, FigureFiles files) throws IOException {
        page.start(name);
        page.lead("A packet log"
                + study.map(
                                results -> ", beside the study "
                                        + results.manifest().name()
                                        + ", whose numbers are means over its runs with 95 % intervals. They compare only as far as the distances, CAM rates and deadlines are alike")
                        .orElse("")
                + ".");
        page.notes(notes);
        page.heading("Headline numbers");
        page.table(headline());
        page.heading("Figures");
        page.figures(figures, files);
        page.heading("All metrics");
        page.table(table(log.summary().keySet()));
        page.end();
    }

    private String summaryJson(List<String> notes) {
        ObjectNode root = Json.object().put("format", Manifest.FORMAT).put("log", name);
        log.summary().forEach((metric, value) -> {
            int dot = metric.indexOf('.');
            ObjectNode parent = dot < 0 ? root : root.withObjectProperty(metric.substring(0, dot));
            String key = metric.substring(dot + 1);
            if (!Double.isFinite(value)) {
                parent.putNull(key);
            } else if (value == value.longValue()) {
                parent.put(key, value.longValue());
            } else {
                parent.put(key, value);
            }
        });
        notes.forEach(root.putArray("notes")::add);
        return Json.text(root);
    }
}
