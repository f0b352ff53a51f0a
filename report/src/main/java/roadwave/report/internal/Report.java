package roadwave.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.Headline;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;

/** Writes all that is derived from a study's runs: tables, figures and report.html. */
public final class Report {
    static final String NO_FONTS =
            "This machine has no fonts, so the figures' data was written but nothing was drawn. Install some (Debian: apt install fontconfig fonts-dejavu-core), then";

    private final StudyResults results;
    private final Answers answers;
    private final Headline headline;

    public Report(StudyResults results) throws IOException {
        this.results = results;
        answers = new Answers(results);
        headline = new Headline(results);
    }

    /** Loads the fonts and the drawing libraries on another core, which takes as long as opening a study. */
    @SuppressWarnings("FutureReturnValueIgnored") // Whatever fails there fails again with a real figure.
    public static void prepareToDraw() {
        CompletableFuture.runAsync(FigureFiles::warmUp);
    }

    public Answers answers() {
        return answers;
    }

    public Headline headline() {
        return headline;
    }

    /** Returns what the user should know. */
    public List<String> writeTables() throws IOException {
        new StudyTables(results).write();
        return notes();
    }

    /**
     * Draws {@code extra} figures beside the scenario's own, and tells {@code progress} the share that is done. Returns what
     * the user should know beyond the tables' notes.
     */
    public List<String> draw(List<FigureSettings> extra, DoubleConsumer progress) throws IOException {
        var figures = new StudyFigures(results, answers, extra);
        boolean canDraw = FigureFiles.canDraw();
        List<String> own = canDraw ? List.of() : List.of(NO_FONTS + " use 'roadwave report'.");
        List<String> notes = Stream.concat(notes().stream(), own.stream()).toList();
        results.folder().replace(folder -> {
            FigureFiles files = writeFigures(folder, figures.all(), canDraw ? figures.drawn() : List.of(), progress);
            try (Writer out = Files.newBufferedWriter(folder.resolve("report.html"))) {
                new ReportPage(results, answers, headline, out)
                        .write(notes, figures, Optional.of(files).filter(unused -> canDraw));
            }
        });
        return own;
    }

    private List<String> notes() {
        var notes = new ArrayList<>(results.notes());
        notes.addAll(answers.notes());
        results.shadowing().note().ifPresent(notes::add);
        notes.addAll(headline.notes());
        return notes;
    }

    static FigureFiles writeFigures(Path folder, List<Figure> figures, boolean canDraw) throws IOException {
        return writeFigures(folder, figures, canDraw ? figures : List.of(), share -> {});
    }

    private static FigureFiles writeFigures(Path folder, List<Figure> all, List<Figure> drawn, DoubleConsumer progress)
            throws IOException {
        var files = new FigureFiles(Files.createDirectory(folder.resolve("figures")));
        var done = new AtomicInteger();
        try {
            all.parallelStream().forEach(figure -> {
                boolean isDrawn = drawn.stream().anyMatch(other -> other.name().equals(figure.name()));
                write(files, figure, isDrawn);
                if (isDrawn) {
                    progress.accept((double) done.incrementAndGet() / drawn.size());
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        progress.accept(1);
        return files;
    }

    private static void write(FigureFiles files, Figure figure, boolean isDrawn) {
        try {
            files.writeData(figure);
            if (isDrawn) {
                files.draw(figure);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
