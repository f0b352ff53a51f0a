package roadwave.report.internal;

import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.StoredTable;

/** Latency against distance for each kind of GeoBroadcast, over the share reached, without which it would mislead. */
record GeoFigures(Curves curves) {
    private static final String TABLE = "geo-by-distance.csv";

    List<LineFigure> all() {
        var names = new TreeSet<String>();
        curves.points().stream()
                .flatMap(point -> curves.results().runFolders(point).stream())
                .forEach(run -> StoredTable.forEachRow(run.resolve(TABLE), row -> names.add(row.text("name"))));
        // A name becomes part of a file's.
        return names.stream()
                .filter(name -> name.matches("\\w+"))
                .map(this::figure)
                .toList();
    }

    private LineFigure figure(String name) {
        return new LineFigure(
                "geo-latency-" + name,
                curves.caption(
                        "GeoBroadcasts of " + name
                                + ": the mean latency of those reached, and their share of those in the area, with 95 % intervals over repetitions."),
                new Axis("Distance from the source (m)", "distance_m", Axis.Scale.FROM_ZERO),
                List.of(
                        panel(name, new Axis("Latency (s)", "latency_mean_s", Axis.Scale.FROM_ZERO)),
                        panel(name, new Axis("Share reached", "reached_share", Axis.Scale.SHARE, MetricKind.SHARE))));
    }

    private Panel panel(String name, Axis y) {
        return new Panel("", y, curves.each(Series.Drawn.MARKED_LINE, point -> curve(name, y, point)), List.of());
    }

    private List<Series.Point> curve(String name, Axis y, int point) {
        ToDoubleFunction<StoredTable> middleM =
                row -> row.text("name").equals(name) ? (row.number("from_m") + row.number("to_m")) / 2 : Double.NaN;
        return curves.meanByRow(point, TABLE, y.kind(), middleM, row -> row.number(y.column())).stream()
                .filter(at -> !Double.isNaN(at.x()))
                .toList();
    }
}
