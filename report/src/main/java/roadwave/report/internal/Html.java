package roadwave.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.input.internal.text.Resources;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.FigureFiles;

/** The parts of a page that needs no other file. Everything that a user typed passes through {@link #escape}. */
record Html(Writer out) {
    void start(String title) throws IOException {
        out.write(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write(tag("title", title) + "\n<style>\n" + Resources.text(Html.class, "report.css") + "</style>\n"
                + tag("h1", title));
    }

    void end() throws IOException {
        out.write("</html>\n");
    }

    void heading(String text) throws IOException {
        out.write("<h2 id=\"" + anchor(text) + "\">" + escape(text) + "</h2>\n");
    }

    /** Links to headings. */
    void contents(List<String> headings) throws IOException {
        out.write(headings.stream()
                .map(text -> link("#" + anchor(text), text))
                .collect(Collectors.joining(" ", "<nav>", "</nav>\n")));
    }

    void lead(String text) throws IOException {
        out.write("<p class=\"lead\">" + escape(text) + "</p>\n");
    }

    void figures(List<Figure> figures, FigureFiles files) throws IOException {
        if (figures.isEmpty()) {
            return;
        }
        out.write("<div class=\"figures\">\n");
        for (Figure figure : figures) {
            figure(figure, files);
        }
        out.write("</div>\n");
    }

    void notes(List<String> notes) throws IOException {
        for (String note : notes) {
            out.write("<p class=\"note\">" + escape(note) + "</p>\n");
        }
    }

    void table(List<List<String>> rows) throws IOException {
        out.write("<div class=\"wide\"><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String cell = row == 0 ? "th" : "td";
            out.write(rows.get(row).stream()
                    .map(text -> tag(cell, text))
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        out.write("</table></div>\n");
    }

    static String link(String target, String text) {
        return "<a href=\"" + escape(target) + "\">" + escape(text) + "</a>";
    }

    static String tag(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
    }

    private void figure(Figure figure, FigureFiles files) throws IOException {
        String links = Stream.of("svg", "pdf", "png", "csv")
                .map(ending -> link("figures/" + figure.name() + "." + ending, ending.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(" "));
        out.write("<figure><img alt=\"" + escape(figure.caption()) + "\" src=\"data:image/svg+xml;base64,");
        out.write(Base64.getEncoder().encodeToString(Files.readAllBytes(files.file(figure, "svg"))));
        out.write(
                "\">\n<figcaption>" + escape(figure.caption()) + " <span>" + links + "</span></figcaption></figure>\n");
    }
}
