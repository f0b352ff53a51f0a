package roadwave.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.StoredTable;

/** The standard figures of the channel itself. */
record ChannelFigures(Curves curves) {
    private static final int MOST_PANELS = 3;

    List<LineFigure> all() {
        return List.of(gain(), autocorrelation());
    }

    private LineFigure autocorrelation() {
        var series = new LinkedHashMap<String, Series>();

        curves.results()
                .shadowing()
                .file()
                .ifPresent(file -> StoredTable.forEachRow(file, row -> {
                    boolean isLos = row.text("link_state").equals("los");
                    for (String source : List.of("theory", "simulated")) {
                        series.computeIfAbsent(
                                        (isLos ? "LoS, " : "OLoS, ") + source,
                                        label -> new Series(
                                                label,
                                                isLos ? 0 : 1,
                                                source.equals("theory") ? Series.Drawn.LINE : Series.Drawn.MARKERS,
                                                new ArrayList<>()))
                                .points()
                                .add(new Series.Point(row.number("lag_m"), row.number(source)));
                    }
                }));
        var all = new ArrayList<>(series.values());
        series.values().stream()
                .filter(each -> each.drawn() == Series.Drawn.LINE)
                .forEach(theory -> decorrelation(theory).ifPresent(all::add));
        return new LineFigure(
                "shadowing-autocorrelation",
                "The autocorrelation of shadowing on a test link in each state, beside its theory. The thin lines mark where it has fallen to 1/e.",
                new Axis("Distance driven (m)", "lag_m", Axis.Scale.FROM_ZERO),
                new Axis("Autocorrelation", "autocorrelation", Axis.Scale.FITTED),
                all);
    }

    /** Interpolates the logarithm, which is exact for one exponential. */
    private static Optional<Series> decorrelation(Series theory) {
        double level = Math.exp(-1);
        List<Series.Point> points = theory.points();
        return IntStream.range(1, points.size())
                .filter(index ->
                        points.get(index).y() <= level && points.get(index).y() > 0)
                .boxed()
                .findFirst()
                .map(index -> {
                    Series.Point before = points.get(index - 1);
                    Series.Point after = points.get(index);
                    double lagM = before.x()
                            + (after.x() - before.x())
                                    * Math.log(before.y() / level)
                                    / Math.log(before.y() / after.y());
                    return new Series(
                            String.format(Locale.ROOT, "1/e at %.1f m", lagM),
                            theory.look(),
                            Series.Drawn.TRACE,
                            List.of(
                                    new Series.Point(0, level),
                                    new Series.Point(lagM, level),
                                    new Series.Point(lagM, 0)));
                });
    }

    private LineFigure gain() {
        Curves few = curves.atMost(MOST_PANELS);
        var links = new LinkedHashSet<String>();
        List<Panel> panels =
                few.points().stream().map(point -> gain(few, point, links)).toList();
        return new LineFigure(
                "channel-gain",
                few.caption(
                        "The gain of the link from " + String.join(", and in later panels from ", links)
                                + ", frame by frame in the first repetition. One antenna alone loses the frames under the sensitivity."),
                new Axis("Time (s)", "time_s", Axis.Scale.FROM_ZERO),
                panels);
    }

    private static Panel gain(Curves few, int point, Set<String> links) {
        var whole = new Series("with shadowing and fading", 2, Series.Drawn.TRACE, new ArrayList<>());
        var mean = new Series("path loss alone", 0, Series.Drawn.LINE, new ArrayList<>());
        var needed = new Series("sensitivity", 1, Series.Drawn.LINE, new ArrayList<>());
        var obstructed = new Shading("obstructed");
        StoredTable.forEachRow(few.firstRun(point).resolve("link.csv"), row -> {
            double timeS = row.number("time_s");
            links.add(row.text("sender") + " to " + row.text("receiver"));
            whole.points()
                    .add(new Series.Point(
                            timeS, row.number("fading_db") - row.number("path_loss_db") - row.number("shadowing_db")));
            extend(mean.points(), new Series.Point(timeS, -row.number("path_loss_db")));
            extend(needed.points(), new Series.Point(timeS, row.number("sensitivity_gain_db")));
            obstructed.add(timeS, !row.text("link_state").equals("los"));
        });
        return new Panel(
                        few.points().size() > 1 ? few.label(point) : "",
                        new Axis("Channel gain (dB)", "gain_db", Axis.Scale.FITTED),
                        List.of(whole, mean, needed),
                        obstructed.spans())
                .headed(few.heading(point));
    }

    /** A level stretch needs only its two ends. */
    private static void extend(List<Series.Point> line, Series.Point next) {
        int last = line.size() - 1;
        if (last > 0 && line.get(last).y() == next.y() && line.get(last - 1).y() == next.y()) {
            line.remove(last);
        }
        line.add(next);
    }
}
