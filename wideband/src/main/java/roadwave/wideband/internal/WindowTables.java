package roadwave.wideband.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.wideband.internal.analyse.KFactor;
import roadwave.wideband.internal.analyse.LinkAnalysis;
import roadwave.wideband.internal.analyse.Method;
import roadwave.wideband.internal.analyse.Stationarity;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;

/** windows.csv, and its medians by anchor and by state in links.csv. */
final class WindowTables {
    private final Recording recording;
    private final Layout layout;
    private final Method method;
    private final OptionalDouble speedMps;
    private final List<Row> rows = new ArrayList<>();

    /** Its stationarity is by threshold. */
    private record Row(int anchor, LinkAnalysis.Window window, double obstructedShare, List<Span> stationarity) {}

    private record Span(double durationS, double distanceM, boolean isCut) {}

    WindowTables(Recording recording, Method method, List<LinkAnalysis> links, OptionalDouble speedMps) {
        this.recording = recording;
        this.method = method;
        this.speedMps = speedMps;
        layout = recording.layout();
        for (int anchor = 0; anchor < links.size(); anchor++) {
            Stationarity runs = links.get(anchor).stationarity();
            for (LinkAnalysis.Window window : links.get(anchor).windows()) {
                rows.add(new Row(
                        anchor,
                        window,
                        obstructedShare(anchor, window.index()),
                        IntStream.range(0, Stationarity.THRESHOLDS.size())
                                .mapToObj(threshold -> span(runs, window, threshold))
                                .toList()));
            }
        }
    }

    void write(Path folder) throws IOException {
        try (var table = new NumberTable(
                folder.resolve("windows.csv"),
                "time_s,anchor,delay_spread_ns,doppler_spread_hz,mean_delay_ns,mean_doppler_hz,power_db,k_factor,obstructed_share,"
                        + "stationarity_90_s,stationarity_90_m,stationarity_90_cut,stationarity_70_s,stationarity_70_m,stationarity_70_cut")) {
            for (Row row : rows) {
                LinkAnalysis.Window window = row.window();
                table.numbers(
                        (window.index() * method.hop() + (method.snapshots() - 1) / 2.0) * layout.snapshotS(),
                        row.anchor());
                table.numbers(
                        1e9 * window.delay().spread(),
                        window.doppler().spread(),
                        1e9 * window.delay().mean(),
                        window.doppler().mean());
                table.numbers(
                        Analysis.decibels(window.power()), window.kFactor().value(), row.obstructedShare());
                row.stationarity()
                        .forEach(span -> table.numbers(span.durationS(), span.distanceM(), span.isCut() ? 1 : 0));
                table.endRow();
            }
        }
        try (var table = new NumberTable(
                folder.resolve("links.csv"),
                "links,windows,delay_spread_ns,doppler_spread_hz,stationarity_90_m,stationarity_70_m,k_factor")) {
            summarise(table, "all", row -> true);
            summarise(table, "los", row -> row.obstructedShare() == 0);
            summarise(table, "olos", row -> row.obstructedShare() == 1);
            for (int anchor = 0; anchor < layout.anchors(); anchor++) {
                int own = anchor;
                summarise(table, "anchor " + anchor, row -> row.anchor() == own);
            }
        }
    }

    List<String> notes() {
        var notes = new ArrayList<String>();
        if (recording.site().truth().isEmpty() && speedMps.isEmpty()) {
            notes.add(
                    "stationarity is given in seconds only, since the file has no truth_m; --speed makes it a distance");
        } else if (!recording.site().truth().isEmpty() && speedMps.isPresent()) {
            notes.add("--speed has no effect, since distances come from truth_m");
        }
        long silent = rows.stream()
                .filter(row -> Double.isNaN(row.window().delay().spread()))
                .count();
        if (silent > 0) {
            notes.add(silent + " of " + rows.size()
                    + " windows hold nothing above the noise, so their spreads are blank");
        }
        if (2 * rows.stream().filter(row -> row.stationarity().get(1).isCut()).count() > rows.size()) {
            notes.add(
                    "most runs of stationary windows at 0.7 meet an end of what is compared, so their median is only a least value");
        }
        long resting = rows.stream().filter(this::isAtRest).count();
        if (resting > 0) {
            notes.add("links.csv leaves out the " + resting + " of " + rows.size()
                    + " windows in which the vehicle is at rest");
        }
        return notes;
    }

    /** Medians, but for the K-factor, whose moments are pooled. A vehicle at rest has no fading or Doppler, and is left out. */
    private void summarise(NumberTable table, String name, Predicate<Row> belongs) throws IOException {
        List<Row> own =
                rows.stream().filter(belongs).filter(row -> !isAtRest(row)).toList();
        if (own.isEmpty() && !name.equals("all")) {
            return;
        }
        var pooled = new KFactor();
        own.forEach(row -> pooled.add(row.window().kFactor()));
        table.word(name).numbers(own.size());
        Stream.<ToDoubleFunction<Row>>of(
                        row -> 1e9 * row.window().delay().spread(),
                        row -> row.window().doppler().spread(),
                        row -> row.stationarity().get(0).distanceM(),
                        row -> row.stationarity().get(1).distanceM())
                .forEach(
                        value -> table.numbers(NumberTable.quantile(own.stream().mapToDouble(value), 0.5)));
        table.numbers(pooled.value()).endRow();
    }

    private boolean isAtRest(Row row) {
        int first = row.window().index() * method.hop();
        return drivenM(first, first + method.snapshots() - 1) < layout.wavelengthM() / 10;
    }

    private Span span(Stationarity runs, LinkAnalysis.Window window, int threshold) {
        Stationarity.Run run = runs.run(window.index(), threshold);
        int first = run.first() * method.hop() + method.hop() / 2;
        int end = first + (run.last() - run.first() + 1) * method.hop();
        return window.power() > 0
                ? new Span(
                        (end - first) * layout.snapshotS(), drivenM(first, end), runs.isCut(window.index(), threshold))
                : new Span(Double.NaN, Double.NaN, false);
    }

    /** In strides of half a window, since a measured truth jitters from one snapshot to the next. NaN where it is unknown. */
    private double drivenM(int fromSnapshot, int toSnapshot) {
        List<Point> truth = recording.site().truth();
        if (truth.isEmpty()) {
            return speedMps.orElse(Double.NaN) * (toSnapshot - fromSnapshot) * layout.snapshotS();
        }
        double drivenM = 0;
        for (int snapshot = fromSnapshot; snapshot < toSnapshot; snapshot += method.hop()) {
            drivenM += truth.get(snapshot).distanceM(truth.get(Math.min(toSnapshot, snapshot + method.hop())));
        }
        return drivenM;
    }

    private double obstructedShare(int anchor, int window) {
        List<BitSet> obstructed = recording.site().obstructed();
        int first = window * method.hop();
        return obstructed.isEmpty()
                ? Double.NaN
                : (double) obstructed
                                .get(anchor)
                                .get(first, first + method.snapshots())
                                .cardinality()
                        / method.snapshots();
    }
}
