package roadwave.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.internal.text.Resources;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.Headline;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;

/** report.html: one page that needs no other file. Everything that a user typed passes through {@link #escape}. */
record ReportPage(StudyResults results, Answers answers, Writer out) {
    private static final int MOST_ROWS = 200;
    private static final int MOST_METRIC_COLUMNS = 12;
    private static final int MOST_NOTES = 20;
    private static final int MOST_SETTINGS_CHARS = 40_000;

    void write(List<String> notes, List<Figure> figures, FigureFiles files) throws IOException {
        Manifest manifest = results.manifest();
        out.write(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n");
        out.write(tag("title", manifest.name()) + "\n<style>\n" + Resources.text(ReportPage.class, "report.css")
                + "</style>\n" + tag("h1", manifest.name()));
        out.write("<p class=\"lead\">" + results.runs().size() + " run(s) at "
                + manifest.points().size() + " sweep point(s), by Roadwave "
                + escape(
                        results.runs().isEmpty()
                                ? manifest.version()
                                : results.versions().label(results.runs().values()))
                + "</p>\n");
        writeNotes(notes);
        List<String> ofRuns = results.notesOfRuns().fewOfEachKind();
        writeNotes(ofRuns.stream().limit(MOST_NOTES).toList());
        if (ofRuns.size() > MOST_NOTES) {
            out.write("<details><summary>" + (ofRuns.size() - MOST_NOTES) + " more note(s), all of them in "
                    + (results.isCompact() ? "notes.csv" : "the runs' summary.json") + "</summary>\n");
            writeNotes(ofRuns.stream().skip(MOST_NOTES).limit(MOST_ROWS).toList());
            out.write("</details>\n");
        }
        for (Answers.Summary answer : answers.summaries()) {
            out.write(tag("h2", answer.question()) + "\n");
            writeTable(answer.rows().stream().limit(MOST_ROWS).toList());
            out.write("<p class=\"lead\">" + link(answer.fileName(), answer.fileName())
                    + " has every sweep point. What follows its figures is of the scenario as it stands.</p>\n");
        }
        out.write("<h2>Headline numbers</h2>\n");
        var headline = new Headline(results);
        writeTable(headline.table(MOST_ROWS));
        out.write("<p class=\"lead\">" + escape(headline.legend()) + " Every sweep point and metric: "
                + new StudyTables(results)
                        .names().stream().map(name -> link(name, name)).collect(Collectors.joining(", "))
                + ".</p>\n");
        writeReplays();
        out.write("<h2>Figures</h2>\n<div class=\"figures\">\n");
        for (Figure figure : figures) {
            writeFigure(figure, files);
        }
        out.write("</div>\n<h2>All metrics</h2>\n<details><summary>"
                + results.metrics().size() + " metrics</summary>\n");
        writeTable(allMetrics());
        out.write("</details>\n");
        writeSettings();
        out.write("</html>\n");
    }

    private void writeNotes(List<String> notes) throws IOException {
        for (String note : notes) {
            out.write("<p class=\"note\">" + escape(note) + "</p>\n");
        }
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

    private void writeFigure(Figure figure, FigureFiles files) throws IOException {
        String links = Stream.of("svg", "pdf", "png", "csv")
                .map(ending -> link("figures/" + figure.name() + "." + ending, ending.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(" "));
        out.write("<figure><img alt=\"" + escape(figure.caption()) + "\" src=\"data:image/svg+xml;base64,");
        out.write(Base64.getEncoder().encodeToString(Files.readAllBytes(files.file(figure, "svg"))));
        out.write(
                "\">\n<figcaption>" + escape(figure.caption()) + " <span>" + links + "</span></figcaption></figure>\n");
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

    private void writeTable(List<List<String>> rows) throws IOException {
        out.write("<div class=\"wide\"><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String cell = row == 0 ? "th" : "td";
            out.write(rows.get(row).stream()
                    .map(text -> tag(cell, text))
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        out.write("</table></div>\n");
    }

    private static String link(String target, String text) {
        return "<a href=\"" + escape(target) + "\">" + escape(text) + "</a>";
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
