package roadwave.report.internal;

import static roadwave.report.internal.Html.escape;
import static roadwave.report.internal.Html.link;
import static roadwave.report.internal.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.Headline;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;

/** report.html of a study. */
record ReportPage(StudyResults results, Answers answers, Writer out) {
    private static final int MOST_ROWS = 200;
    private static final int MOST_METRIC_COLUMNS = 12;
    private static final int MOST_NOTES = 20;
    private static final int MOST_SETTINGS_CHARS = 40_000;

    void write(List<String> notes, List<Figure> figures, FigureFiles files) throws IOException {
        Manifest manifest = results.manifest();
        var page = new Html(out);
        page.start(manifest.name());
        out.write("<p class=\"lead\">" + results.runs().size() + " run(s) at "
                + manifest.points().size() + " sweep point(s), by Roadwave "
                + escape(
                        results.runs().isEmpty()
                                ? manifest.version()
                                : results.versions().label(results.runs().values()))
                + "</p>\n");
        page.notes(notes);
        List<String> ofRuns = results.notesOfRuns().fewOfEachKind();
        page.notes(ofRuns.stream().limit(MOST_NOTES).toList());
        if (ofRuns.size() > MOST_NOTES) {
            out.write("<details><summary>" + (ofRuns.size() - MOST_NOTES) + " more note(s), all of them in "
                    + (results.isCompact() ? "notes.csv" : "the runs' summary.json") + "</summary>\n");
            page.notes(ofRuns.stream().skip(MOST_NOTES).limit(MOST_ROWS).toList());
            out.write("</details>\n");
        }
        for (Answers.Summary answer : answers.summaries()) {
            page.heading(answer.question());
            page.table(answer.rows().stream().limit(MOST_ROWS).toList());
            out.write("<p class=\"lead\">" + link(answer.fileName(), answer.fileName())
                    + " has every sweep point. What follows its figures is of the scenario as it stands.</p>\n");
        }
        page.heading("Headline numbers");
        var headline = new Headline(results);
        page.table(headline.table(MOST_ROWS));
        out.write("<p class=\"lead\">" + escape(headline.legend()) + " Every sweep point and metric: "
                + new StudyTables(results)
                        .names().stream().map(name -> link(name, name)).collect(Collectors.joining(", "))
                + ".</p>\n");
        writeReplays();
        page.figures(figures, files);
        out.write("<h2>All metrics</h2>\n<details><summary>" + results.metrics().size() + " metrics</summary>\n");
        page.table(allMetrics());
        out.write("</details>\n");
        writeSettings();
        page.end();
    }

    private void writeReplays() throws IOException {
        List<String> links = results.runs().keySet().stream()
                .limit(MOST_ROWS)
                .filter(run -> run < results.manifest().points().size()
                        && Files.exists(results.folder().run(run).resolve("replay.html")))
                .map(run -> link(
                        "runs/" + results.folder().run(run).getFileName() + "/replay.html",
                        results.manifest().label(run)))
                .toList();
        out.write(links.isEmpty() ? "" : "<p>Replay: " + String.join(" · ", links) + "</p>\n");
    }

    private List<List<String>> allMetrics() {
        List<Integer> points = IntStream.range(
                        0,
                        Math.min(
                                MOST_METRIC_COLUMNS, results.manifest().points().size()))
                .boxed()
                .toList();
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(Stream.of("metric"), points.stream().map(results.manifest()::label))
                .toList());
        results.metrics()
                .forEach(metric -> rows.add(Stream.concat(
                                Stream.of(metric),
                                points.stream()
                                        .map(point ->
                                                results.estimate(point, metric).brief()))
                        .toList()));
        return rows;
    }

    private void writeSettings() throws IOException {
        if (!results.runs().isEmpty()) {
            String settings = results.firstScenario(MOST_SETTINGS_CHARS);
            out.write("<h2>Settings</h2>\n<p class=\"lead\">Those of the first run."
                    + (results.isCompact() ? "" : " Each run's folder has its own as scenario.yaml.") + "</p>\n");
            out.write(tag("pre", settings + (settings.length() == MOST_SETTINGS_CHARS ? "…" : "")) + "\n");
        }
    }
}
