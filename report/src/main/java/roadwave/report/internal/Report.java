package roadwave.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
        List<Figure> figures = figures(results, answers, extra);
        boolean canDraw = FigureFiles.canDraw();
        List<String> own = canDraw ? List.of() : List.of(NO_FONTS + " use 'roadwave report'.");
        List<String> notes = Stream.concat(notes().stream(), own.stream()).toList();
        results.folder().replace(folder -> {
            FigureFiles files = writeFigures(folder, figures, canDraw, progress);
            try (Writer out = Files.newBufferedWriter(folder.resolve("report.html"))) {
                new ReportPage(results, answers, out).write(notes, canDraw ? figures : List.of(), files);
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
        return writeFigures(folder, figures, canDraw, share -> {});
    }

    private static FigureFiles writeFigures(Path folder, List<Figure> figures, boolean canDraw, DoubleConsumer progress)
            throws IOException {
        var done = new AtomicInteger();
        var files = new FigureFiles(Files.createDirectory(folder.resolve("figures")));
        try {
            figures.parallelStream().forEach(figure -> {
                write(files, figure, canDraw);
                progress.accept((double) done.incrementAndGet() / figures.size());
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return files;
    }

    private static List<Figure> figures(StudyResults results, Answers answers, List<FigureSettings> extra) {
        Curves curves = Curves.standard(results);
        var byName = new LinkedHashMap<String, Figure>();
        new AnswerFigures(answers, results.manifest())
                .all().stream()
                        .filter(figure -> figure.values().findAny().isPresent())
                        .forEach(figure -> byName.put(figure.name(), figure));
        for (FigureSettings declared : Stream.concat(extra.stream(), results.manifest().figures().stream())
                .toList()) {
            new SweepFigure(results, declared).draw().forEach(figure -> byName.putIfAbsent(figure.name(), figure));
        }
        Stream.of(
                        new RadioFigures(curves).all(),
                        new ChannelFigures(curves).all(),
                        new PlatoonFigures(curves).all(),
                        new GeoFigures(curves).all())
                .flatMap(List::stream)
                .filter(figure -> figure.values().findAny().isPresent())
                .forEach(figure -> byName.putIfAbsent(figure.name(), figure));
        return List.copyOf(byName.values());
    }

    private static void write(FigureFiles files, Figure figure, boolean canDraw) {
        try {
            files.writeData(figure);
            if (canDraw) {
                files.draw(figure);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
