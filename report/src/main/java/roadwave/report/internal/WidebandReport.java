package roadwave.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.FigureFiles;

/** Draws the tables of {@code analyse} or {@code locate}, and writes their page beside them. */
public final class WidebandReport {
    private WidebandReport() {}

    /** Writes report.html, and returns its table. It may add a note. */
    public static List<List<String>> ofAnalysis(Path folder, String name, List<String> notes) throws IOException {
        List<List<String>> table = new WidebandTable(folder.resolve("links.csv"))
                .brief(
                        List.of(
                                "links",
                                "windows",
                                "delay_spread_ns",
                                "doppler_spread_hz",
                                "stationarity_90_m",
                                "stationarity_70_m",
                                "k_factor"),
                        List.of(
                                "links",
                                "windows",
                                "delay spread, ns",
                                "Doppler spread, Hz",
                                "stationary at 0.9, m",
                                "at 0.7, m",
                                "K"));
        write(
                folder.resolve("report.html"),
                name,
                "Medians over windows, and the K-factor from their pooled moments, which can differ from the median window's. The spreads include that of the tapers.",
                notes,
                table,
                new AnalysisFigures(folder).all());
        return table;
    }

    /** Writes track.html, and returns its table. It may add a note. */
    public static List<List<String>> ofTrack(Path folder, String name, List<String> notes) throws IOException {
        List<List<String>> table = new WidebandTable(folder.resolve("track-summary.csv"))
                .brief(
                        List.of(
                                "tracking_share",
                                "lost_share",
                                "first_tracking_s",
                                "rmse_m",
                                "median_error_m",
                                "p90_error_m"),
                        List.of("share tracking", "share lost", "found at, s", "RMSE, m", "median error, m", "p90, m"));
        write(
                folder.resolve("track.html"),
                name,
                "Errors are in the plane, of the time in which it is tracking, and need the file's truth_m.",
                notes,
                table,
                new TrackFigures(folder).all());
        return table;
    }

    private static void write(
            Path file, String name, String lead, List<String> notes, List<List<String>> table, List<Figure> figures)
            throws IOException {
        boolean canDraw = FigureFiles.canDraw();
        if (!canDraw) {
            notes.add(Report.NO_FONTS + " give the command again.");
        }
        FigureFiles files = Report.writeFigures(file.resolveSibling(""), figures, canDraw);
        try (Writer out = Files.newBufferedWriter(file)) {
            var page = new Html(out);
            page.start(name);
            page.notes(notes);
            page.table(table);
            page.lead(lead);
            page.figures(canDraw ? figures : List.of(), files);
            page.end();
        }
    }
}
