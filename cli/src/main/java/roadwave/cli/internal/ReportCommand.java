package roadwave.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import roadwave.report.internal.Report;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.Headline;
import roadwave.results.internal.study.StudyResults;

@Command(name = "report", description = "Redraws tables, figures and report from stored results.")
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class ReportCommand extends StoredStudyCommand {
    private static final int MOST_ROWS = 24;

    @Mixin
    private FigureOptions figureOptions;

    @Override
    void derive(StudyResults results) throws IOException {
        report(
                results,
                figureOptions.figures((figure, key) -> {
                    figure.check(key, results.manifest(), results.metrics());
                    if (results.isCompact()) {
                        figure.requireDrawableFromMetrics(key);
                    }
                }),
                out(),
                err());
    }

    static void report(StudyResults results, List<FigureSettings> figures, PrintWriter out, PrintWriter err)
            throws IOException {
        Report.write(results, figures).forEach(note -> err.println("note: " + note));
        List<Answers.Summary> answers = new Answers(results).summaries();
        if (answers.isEmpty()) {
            print(new Headline(results).table(MOST_ROWS), out);
        }
        for (Answers.Summary answer : answers) {
            out.println(answer.question().replaceAll("\\p{Cntrl}", " ") + ":");
            print(answer.rows().stream().limit(1 + MOST_ROWS).toList(), out);
        }
        if (results.manifest().points().size() > MOST_ROWS) {
            out.println("... and " + (results.manifest().points().size() - MOST_ROWS) + " more sweep points in "
                    + (answers.isEmpty() ? "aggregate.csv" : answers.get(0).fileName()));
        }
        out.println();
        out.println("Report: " + results.folder().root().resolve("report.html"));
        Path replay = results.folder().run(0).resolve("replay.html");
        if (Files.exists(replay)) {
            out.println("Replay: " + replay);
        }
    }

    static void print(List<List<String>> rows, PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column).replaceAll("\\p{Cntrl}", " ")
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
