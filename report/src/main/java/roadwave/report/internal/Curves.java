package roadwave.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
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

    private static final double NEARLY_ALL = 0.99;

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

    /** Whether the sweep has more points than figures can show. */
    boolean isSample() {
        return points.size() == MOST_CURVES && results.manifest().points().size() > MOST_CURVES;
    }

    /** The points whose losses are worth a look. */
    List<Integer> lossy() {
        return points.stream()
                .filter(point -> results.estimate(point, "pdr").value() < NEARLY_ALL)
                .toList();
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

    String heading(int point) {
        return results.manifest().heading(point, results.manifest().keys());
    }

    Path firstRun(int point) {
        return results.runFolders(point).get(0);
    }

    /** Up to where the point's pairs count. */
    double rangeM(int point) {
        var edgesM = new DoubleSummaryStatistics();
        StoredTable.forEachRow(firstRun(point).resolve("pdr.csv"), row -> edgesM.accept(row.number("to_m")));
        return edgesM.getMax();
    }

    /** The curves are read on all cores. */
    List<Series> each(Series.Drawn drawn, IntFunction<List<Series.Point>> curveOfPoint) {
        return IntStream.range(0, points.size())
                .parallel()
                .mapToObj(look -> new Series(
                        results.manifest()
                                .label(points.get(look), results.manifest().keys()),
                        look,
                        drawn,
                        curveOfPoint.apply(points.get(look))))
                .toList();
    }

    /** For a figure of {@linkplain #each each} point's curve. */
    LineFigure titled(LineFigure figure) {
        return figure.withLegendTitle(
                results.manifest().legendTitle(results.manifest().keys()));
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

    /** The figure of a distribution, pooled over repetitions. */
    LineFigure distribution(AgeFigure figure) {
        return titled(figure.of(caption(figure.caption()), series(figure))).withNotes(notesOn(figure.metric()));
    }

    List<Series> series(AgeFigure figure) {
        return each(Series.Drawn.LINE, point -> {
            PooledAges ages = results.ages(point).get(figure.metric());
            return ages == null
                    ? List.of()
                    : figure.curve(ages.bins(), (ageS, share) -> new Series.Point(ageS, ages.share(share)));
        });
    }
}
