package roadwave.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import roadwave.report.internal.Report;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.StudyResults;

/** Writes what is derived from a study's runs, and shows its main numbers. */
record StudyOutput(StudyResults results, PrintWriter out, PrintWriter err, boolean quiet) {
    private static final int MOST_ROWS = 24;

    void writeTables() throws IOException {
        var report = new Report(results);
        note(report.writeTables());
        show(report, "Tables: " + results.folder().root());
    }

    void writeAll(List<FigureSettings> extraFigures) throws IOException {
        var report = new Report(results);
        note(report.writeTables());
        List<String> notes;
        try (var progress = new TerminalProgress(err, quiet)) {
            progress.start("Drawing");
            notes = report.draw(extraFigures, progress::reached);
        }
        note(notes);
        show(report, "Report: " + results.folder().root().resolve("report.html"));
    }

    private void note(List<String> notes) {
        notes.forEach(note -> err.println("note: " + note));
    }

    private void show(Report report, String written) {
        if (quiet) {
            return;
        }
        int keys = results.manifest().keys().size();
        List<Answers.Summary> answers = report.answers().summaries();
        if (answers.isEmpty()) {
            new TerminalTable(report.headline().table(MOST_ROWS), keys).print(out);
        }
        for (Answers.Summary answer : answers) {
            TerminalTable.wrap(answer.question() + ":", TerminalTable.WIDTH).forEach(out::println);
            new TerminalTable(answer.rows().stream().limit(1 + MOST_ROWS).toList(), keys).print(out);
        }
        if (results.manifest().points().size() > MOST_ROWS) {
            out.println("... and " + (results.manifest().points().size() - MOST_ROWS) + " more sweep points in "
                    + (answers.isEmpty() ? "aggregate.csv" : answers.get(0).fileName()));
        }
        out.println();
        out.println(written);
        Path replay = results.folder().run(0).resolve("replay.html");
        if (Files.exists(replay)) {
            out.println("Replay: " + replay);
        }
    }
}
