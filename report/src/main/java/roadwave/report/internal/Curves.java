package roadwave.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.radio.AgeDistribution;
import roadwave.results.internal.study.Caveats;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.PooledAges;
import roadwave.results.internal.study.StoredTable;
import roadwave.results.internal.study.StudyResults;

/** Turns the tables of sweep points' runs into curves. */
record Curves(StudyResults results, List<Integer> points) {
    /** The most that dashes and colours tell apart. */
    private static final int MOST_CURVES = 8;

    private static final double LEAST_TAIL = 1e-7;

    /** The sweep points that the standard figures show. */
    static Curves standard(StudyResults results) {
        return new Curves(
                        results,
                        IntStream.range(0, results.manifest().points().size())
                                .filter(point -> !results.runFolders(point).isEmpty())
                                .boxed()
                                .toList())
                .atMost(MOST_CURVES);
    }

    /** Evenly spread, from the first to the last. */
    Curves atMost(int count) {
        return points.size() <= count
                ? this
                : new Curves(
                        results,
                        IntStream.range(0, count)
                                .mapToObj(pick -> points.get(pick * (points.size() - 1) / (count - 1)))
                                .toList());
    }

    /** Adds to a caption what it would otherwise hide. */
    String caption(String text) {
        int all = results.manifest().points().size();
        return points.size() < all ? text + " It shows " + points.size() + " of " + all + " sweep points." : text;
    }

    List<String> notesOn(String metric) {
        return new Caveats(results, points).about(metric);
    }

    String label(int point) {
        return results.manifest().label(point);
    }

    Path firstRun(int point) {
        return results.runFolders(point).get(0);
    }

    List<Series> each(Series.Drawn drawn, IntFunction<List<Series.Point>> curveOfPoint) {
        return IntStream.range(0, points.size())
                .mapToObj(look -> new Series(
                        results.manifest()
                                .label(points.get(look), results.manifest().keys()),
                        look,
                        drawn,
                        curveOfPoint.apply(points.get(look))))
                .toList();
    }

    /** The mean over repetitions of a value in each row, with its interval. */
    List<Series.Point> meanByRow(
            int point, String file, MetricKind kind, ToDoubleFunction<StoredTable> x, ToDoubleFunction<StoredTable> y) {
        var values = new TreeMap<Double, DoubleStream.Builder>();
        results.runFolders(point)
                .forEach(run -> StoredTable.forEachRow(
                        run.resolve(file),
                        row -> values.computeIfAbsent(x.applyAsDouble(row), unused -> DoubleStream.builder())
                                .add(y.applyAsDouble(row))));
        var curve = new ArrayList<Series.Point>();
        int planned = results.manifest().repetitions().get(point);
        values.forEach((at, samples) -> curve.add(new Series.Point(at, Estimate.mean(kind, samples.build(), planned))));
        return curve;
    }

    /** The pooled distribution of a metric of data-age.csv, or its complement on a logarithmic scale. */
    LineFigure distribution(String name, String caption, String metric, String label, boolean isTail) {
        List<Series> series =
                each(Series.Drawn.LINE, point -> cumulative(results.ages(point).get(metric), isTail));
        double mostS = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Series.Point::x)
                .max()
                .orElse(0);
        boolean startsAboveZero =
                series.stream().flatMap(each -> each.points().stream()).allMatch(point -> point.x() > 0);
        boolean isLog = !isTail && startsAboveZero;
        for (Series each : isTail ? List.<Series>of() : series) {
            if (!each.points().isEmpty()) {
                Series.Point last = each.points().get(each.points().size() - 1);
                each.points().add(new Series.Point(mostS, last.y(), last.estimate()));
            }
        }
        return new LineFigure(
                        name,
                        caption(caption),
                        new Axis(label, metric + "_s", isLog ? Axis.Scale.LOG : Axis.Scale.FROM_ZERO),
                        isTail
                                ? new Axis("Share above", "ccdf", Axis.Scale.LOG, MetricKind.SHARE)
                                : new Axis("Empirical CDF", "cdf", Axis.Scale.SHARE),
                        series)
                .withNotes(notesOn(metric));
    }

    private static List<Series.Point> cumulative(@Nullable PooledAges ages, boolean isTail) {
        var curve = new ArrayList<Series.Point>();
        if (ages == null) {
            return curve;
        }
        double total = ages.weight();
        double below = 0;
        long lastNs = -1;
        for (AgeDistribution.Bin bin : ages.bins()) {
            if (bin.fromNs() != lastNs) {
                curve.add(new Series.Point(Time.toSeconds(bin.fromNs()), ages.share(below / total)));
            }
            below = Math.min(total, below + bin.weight());
            lastNs = bin.toNs();
            curve.add(new Series.Point(Time.toSeconds(lastNs), ages.share(below / total)));
        }
        return isTail
                ? curve.stream()
                        .map(point -> new Series.Point(point.x(), ages.share(1 - point.y())))
                        .filter(point -> point.y() > LEAST_TAIL)
                        .toList()
                : curve;
    }
}
