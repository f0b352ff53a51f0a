package roadwave.report.internal;

import static roadwave.report.internal.Html.escape;
import static roadwave.report.internal.Html.link;
import static roadwave.report.internal.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.Headline;
import roadwave.results.internal.study.KeyLabel;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.MetricLabel;
import roadwave.results.internal.study.Preface;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;

/** report.html of a study: what was asked and found, then the standard figures, and then what is for look-up. */
record ReportPage(StudyResults results, Answers answers, Headline headline, Writer out) {
    private static final int MOST_ROWS = 200;
    private static final int MOST_METRIC_COLUMNS = 12;
    private static final int MOST_NOTES = 20;
    private static final int MOST_SETTINGS_CHARS = 40_000;

    /** Without {@code files}, nothing was drawn. */
    void write(List<String> notes, StudyFigures figures, Optional<FigureFiles> files) throws IOException {
        var page = new Html(out);
        List<Section> sections = files.isPresent() ? figures.standard() : List.of();
        writeOpening(page, sections);
        writeNotes(page, notes);
        for (Answers.Summary answer : answers.summaries()) {
            page.heading(answer.question());
            page.table(answer.rows().stream().limit(MOST_ROWS).toList());
            out.write("<p class=\"lead\">" + link(answer.fileName(), answer.fileName())
                    + " has every sweep point.</p>\n");
        }
        if (files.isPresent()) {
            page.figures(figures.ofAnswers(), files.get());
        }
        page.heading(findingsTitle());
        if (!answers.summaries().isEmpty()) {
            page.lead("From here on the page shows the scenario's own "
                    + results.runs().size()
                    + " run(s). A searched key has the scenario's value or its default in them, and not the boundary.");
        }
        if (files.isPresent()) {
            page.figures(figures.declared(), files.get());
        }
        writeHeadline(page);
        writeReplays();
        for (Section section : sections) {
            page.heading(section.title());
            page.figures(section.figures(), files.orElseThrow());
        }
        writeSettings(page);
        page.heading("All metrics");
        out.write("<details><summary>" + results.metrics().size() + " metrics</summary>\n");
        page.table(allMetrics());
        out.write("</details>\n");
        page.end();
    }

    private String findingsTitle() {
        return answers.summaries().isEmpty() ? "Findings" : "The scenario as it stands";
    }

    private void writeOpening(Html page, List<Section> sections) throws IOException {
        Manifest manifest = results.manifest();
        Preface preface = manifest.preface();
        page.start(preface.title().isBlank() ? manifest.name() : preface.title());
        if (!preface.description().isBlank()) {
            out.write("<p class=\"description\">" + escape(preface.description().strip()) + "</p>\n");
        }
        page.lead((preface.title().isBlank() ? "" : manifest.name() + ": ")
                + (answers.summaries().isEmpty() ? "" : "the trials of its answers, and ")
                + results.runs().size() + " run(s) at "
                + manifest.points().size() + " sweep point(s), by Roadwave "
                + (results.runs().isEmpty()
                        ? manifest.version()
                        : results.versions().label(results.runs().values())));
        page.contents(Stream.of(
                        answers.summaries().stream().map(Answers.Summary::question),
                        Stream.of(findingsTitle()),
                        sections.stream().map(Section::title),
                        Stream.of("Settings", "All metrics"))
                .flatMap(titles -> titles)
                .toList());
    }

    private void writeNotes(Html page, List<String> notes) throws IOException {
        page.notes(notes);
        List<String> ofRuns = results.notesOfRuns().fewOfEachKind();
        page.notes(ofRuns.stream().limit(MOST_NOTES).toList());
        if (ofRuns.size() > MOST_NOTES) {
            out.write("<details><summary>" + (ofRuns.size() - MOST_NOTES) + " more note(s), all of them in "
                    + (results.isCompact() ? "notes.csv" : "the runs' summary.json") + "</summary>\n");
            page.notes(ofRuns.stream().skip(MOST_NOTES).limit(MOST_ROWS).toList());
            out.write("</details>\n");
        }
    }

    private void writeHeadline(Html page) throws IOException {
        page.table(headline.table(MOST_ROWS));
        out.write("<ul class=\"columns\">\n");
        for (Map.Entry<String, String> column : headline.titles().entrySet()) {
            out.write("<li>" + tag("b", column.getValue()) + " "
                    + escape(MetricLabel.of(column.getKey()).meaning()) + " " + tag("code", column.getKey())
                    + "</li>\n");
        }
        out.write("</ul>\n<p class=\"lead\">" + escape(headline.legend()) + " Every sweep point and metric: "
                + new StudyTables(results)
                        .names().stream().map(name -> link(name, name)).collect(Collectors.joining(", "))
                + ".</p>\n");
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
        rows.add(Stream.concat(Stream.of("Metric", "Column"), points.stream().map(results.manifest()::label))
                .toList());
        results.metrics()
                .forEach(metric -> rows.add(Stream.concat(
                                Stream.of(MetricLabel.of(metric).text(), metric),
                                points.stream()
                                        .map(point ->
                                                results.estimate(point, metric).brief()))
                        .toList()));
        return rows;
    }

    private void writeSettings(Html page) throws IOException {
        page.heading("Settings");
        Manifest manifest = results.manifest();
        var rows = new ArrayList<List<String>>();
        for (String key : manifest.keys()) {
            List<String> values = IntStream.range(0, manifest.points().size())
                    .mapToObj(point -> manifest.value(point, key))
                    .distinct()
                    .toList();
            String shown = values.size() > MOST_METRIC_COLUMNS
                    ? values.size() + " values, " + values.get(0) + " to " + values.get(values.size() - 1)
                    : String.join(" · ", values);
            rows.add(List.of(KeyLabel.of(key), "swept: " + shown, "", key));
        }
        manifest.preface()
                .changes()
                .forEach(change ->
                        rows.add(List.of(KeyLabel.of(change.key()), change.value(), change.usual(), change.key())));
        if (!rows.isEmpty()) {
            rows.add(0, List.of("Setting", "Value", "Default", "Key"));
            page.lead(
                    manifest.preface().changes().isEmpty()
                            ? "Those that are swept."
                            : "Those that are swept, differ from their default or have no fixed one.");
            page.table(rows);
        }
        if (!results.runs().isEmpty()) {
            String settings = results.firstScenario(MOST_SETTINGS_CHARS);
            out.write("<details><summary>Every setting of the first run</summary>\n"
                    + tag("pre", settings + (settings.length() == MOST_SETTINGS_CHARS ? "…" : "")) + "\n</details>\n");
        }
    }
}
