package roadwave.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.HeatMap;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.MetricKind;

/** The figures of {@code roadwave analyse}. */
record AnalysisFigures(Path folder) {
    /** Profiles are shown down to this far under their peak. */
    private static final double SHOWN_DB = 30;

    private static final int MOST_CURVES = 4;

    /** To either side of the strongest bin. */
    private static final int MOST_BINS = 12;

    private record Bin(double delayNs, double dopplerHz, double powerDb) {}

    List<Figure> all() {
        var figures = new ArrayList<Figure>(scattering());
        Stream.of(
                        profiles(
                                "delay-profile",
                                "power delay profile",
                                new Axis("Delay (ns)", "delay_ns", Axis.Scale.FITTED)),
                        profiles(
                                "doppler-profile",
                                "Doppler spectrum",
                                new Axis("Doppler shift (Hz)", "doppler_hz", Axis.Scale.FITTED)),
                        overWindows("delay-spread", "Delay spread (ns)", "delay_spread_ns"),
                        overWindows("doppler-spread", "Doppler spread (Hz)", "doppler_spread_hz"),
                        overWindows("stationarity", "Stationarity distance at 0.9 (m)", "stationarity_90_m"),
                        overWindows("k-factor", "K-factor", "k_factor"),
                        combinedPower(),
                        hardening())
                .filter(figure -> figure.values().findAny().isPresent())
                .forEach(figures::add);
        return figures;
    }

    private List<Figure> scattering() {
        List<Bin> bins = table("scattering.csv")
                .read(
                        row -> Double.isFinite(row.number("power_db")),
                        row -> new Bin(row.number("delay_ns"), row.number("doppler_hz"), row.number("power_db")));
        Bin peak = bins.stream().max(Comparator.comparingDouble(Bin::powerDb)).orElse(null);
        if (peak == null) {
            return List.of();
        }
        List<Double> delaysNs = around(bins, Bin::delayNs, peak.delayNs(), MOST_BINS / 3);
        List<Double> shiftsHz =
                around(bins, Bin::dopplerHz, Math.abs(peak.dopplerHz()) < 20 ? 0 : peak.dopplerHz(), MOST_BINS);
        return List.of(new HeatMap(
                "scattering",
                "The local scattering function of anchor 0, half-way through the recording.",
                "",
                new Axis("Doppler shift (Hz)", "doppler_hz", labels(shiftsHz)),
                new Axis("Delay (ns)", "delay_ns", labels(delaysNs)),
                new Axis("Power over the peak (dB)", "power_db", Axis.Scale.FITTED),
                bins.stream()
                        .filter(bin -> delaysNs.contains(bin.delayNs()) && shiftsHz.contains(bin.dopplerHz()))
                        .map(bin -> new HeatMap.Cell(
                                shiftsHz.indexOf(bin.dopplerHz()),
                                delaysNs.indexOf(bin.delayNs()),
                                new Estimate(
                                        MetricKind.SIGNED,
                                        1,
                                        1,
                                        Math.max(-SHOWN_DB, bin.powerDb() - peak.powerDb()),
                                        Double.NaN,
                                        Double.NaN)))
                        .toList(),
                -SHOWN_DB,
                0,
                List.of()));
    }

    /** The values of an axis from some before the given one on. */
    private static List<Double> around(List<Bin> bins, ToDoubleFunction<Bin> axis, double middle, int before) {
        List<Double> values =
                bins.stream().mapToDouble(axis).distinct().sorted().boxed().toList();
        int first = Math.max(0, values.indexOf(middle) - before);
        return values.subList(first, Math.min(values.size(), first + before + MOST_BINS + 1));
    }

    private static List<String> labels(List<Double> values) {
        return values.stream().map(Numbers::brief).toList();
    }

    private LineFigure profiles(String name, String what, Axis x) {
        WidebandTable table = table(name + ".csv");
        double leastDb =
                Arrays.stream(table.finite("power_db", row -> true)).max().orElse(0) - SHOWN_DB;
        DoubleSummaryStatistics shown = Arrays.stream(
                        table.finite(x.column(), row -> row.number("power_db") >= leastDb))
                .summaryStatistics();
        List<Series> curves = IntStream.range(0, MOST_CURVES)
                .mapToObj(curve -> curve * anchors() / MOST_CURVES)
                .distinct()
                .map(anchor -> new Series(
                        "anchor " + anchor,
                        anchor * MOST_CURVES / anchors(),
                        Series.Drawn.LINE,
                        table.points(
                                x.column(),
                                "power_db",
                                row -> row.number("anchor") == anchor
                                        && row.number(x.column()) >= shown.getMin()
                                        && row.number(x.column()) <= shown.getMax())))
                .toList();
        return new LineFigure(
                name,
                "The " + what + " of some anchors, as a mean over the recording.",
                x,
                new Axis("Power in a bin (dB)", "power_db", Axis.Scale.FITTED),
                curves);
    }

    private LineFigure overWindows(String name, String label, String column) {
        WidebandTable windows = table("windows.csv");
        return new LineFigure(
                name,
                label
                        + ", window by window at all anchors, and in those windows that keep one state where the file tells it.",
                new Axis(label, column, Axis.Scale.FROM_ZERO),
                new Axis("Share of windows", "cdf", Axis.Scale.SHARE, MetricKind.SHARE),
                Stream.of(
                                new Series("all", 0, Series.Drawn.LINE, windows.distribution(column, row -> true)),
                                new Series(
                                        "line of sight",
                                        1,
                                        Series.Drawn.LINE,
                                        windows.distribution(column, row -> row.number("obstructed_share") == 0)),
                                new Series(
                                        "obstructed",
                                        2,
                                        Series.Drawn.LINE,
                                        windows.distribution(column, row -> row.number("obstructed_share") == 1)))
                        .filter(curve -> !curve.points().isEmpty())
                        .toList());
    }

    private LineFigure combinedPower() {
        List<Integer> counts = Stream.of(1, 2, 4, anchors())
                .filter(count -> count <= anchors())
                .distinct()
                .toList();
        return new LineFigure(
                "combined-power",
                "The power of a tone under maximum-ratio combining, by the number of anchors.",
                new Axis("Power over one link's mean (dB)", "gain_db", Axis.Scale.FITTED),
                new Axis("Share of tones below", "share_below", Axis.Scale.LOG, MetricKind.SHARE),
                counts.stream()
                        .map(count -> new Series(
                                count + (count == 1 ? " anchor" : " anchors"),
                                counts.indexOf(count),
                                Series.Drawn.LINE,
                                table("combined-power.csv")
                                        .points(
                                                "gain_db",
                                                "share_below",
                                                row -> row.number("anchors") == count
                                                        && Double.isFinite(row.number("gain_db")))))
                        .toList());
    }

    private LineFigure hardening() {
        List<Series.Point> measured =
                table("combining.csv").points("anchors", "variance_over_squared_mean", row -> true);
        return new LineFigure(
                "hardening",
                "Channel hardening: how the combined power's variance falls with the number of anchors. Shadowing and unequal gains keep it above that of equal links.",
                new Axis("Anchors", "anchors", Axis.Scale.LOG),
                new Axis("Variance over squared mean", "variance_over_squared_mean", Axis.Scale.LOG),
                List.of(
                        new Series("recorded", 0, Series.Drawn.MARKED_LINE, measured),
                        new Series(
                                "equal, independent Rayleigh links",
                                1,
                                Series.Drawn.LINE,
                                measured.stream()
                                        .map(point -> new Series.Point(point.x(), 1 / point.x()))
                                        .toList())));
    }

    private int anchors() {
        return table("combining.csv").finite("anchors", row -> true).length;
    }

    private WidebandTable table(String name) {
        return new WidebandTable(folder.resolve(name));
    }
}
