package roadwave.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.StoredTable;

/** The figures of {@code roadwave locate}. */
record TrackFigures(WidebandTable track, WidebandTable plan) {
    private static final Predicate<StoredTable> TRACKING =
            row -> row.text("status").equals("tracking");

    TrackFigures(Path folder) {
        this(new WidebandTable(folder.resolve("track.csv")), new WidebandTable(folder.resolve("floor-plan.csv")));
    }

    List<Figure> all() {
        return Stream.of(floorPlan(), errorOverTime(), errorDistribution())
                .filter(figure -> figure.values().findAny().isPresent())
                .map(Figure.class::cast)
                .toList();
    }

    private LineFigure floorPlan() {
        List<Series.Point> tracked = track.read(
                row -> true,
                row -> new Series.Point(row.number("x_m"), TRACKING.test(row) ? row.number("y_m") : Double.NaN));
        return new LineFigure(
                "track",
                "The track over the floor plan. It has a gap where the tracker is lost or the vehicle stands.",
                new Axis("x (m)", "x_m", Axis.Scale.PLAN, MetricKind.SIGNED),
                new Axis("y (m)", "y_m", Axis.Scale.FITTED),
                // The first is drawn on top.
                Stream.of(
                                new Series("tracked", 1, Series.Drawn.TRACE, tracked),
                                new Series(
                                        "walls",
                                        7,
                                        Series.Drawn.TRACE,
                                        plan.points(
                                                "x_m",
                                                "y_m",
                                                row -> row.text("kind").equals("wall"))),
                                new Series(
                                        "anchors",
                                        2,
                                        Series.Drawn.MARKERS,
                                        plan.points(
                                                "x_m",
                                                "y_m",
                                                row -> row.text("kind").equals("anchor"))),
                                new Series(
                                        "truth",
                                        0,
                                        Series.Drawn.LINE,
                                        track.points(
                                                "true_x_m",
                                                "true_y_m",
                                                row -> Double.isFinite(row.number("true_x_m")))))
                        .filter(curve -> !curve.points().isEmpty())
                        .toList());
    }

    private LineFigure errorOverTime() {
        return new LineFigure(
                "track-error",
                "The distance from the truth in the plane.",
                new Axis("Time (s)", "time_s", Axis.Scale.FITTED),
                new Axis("Error (m)", "error_m", Axis.Scale.LOG),
                List.of(errors("tracking", 0, TRACKING), errors("lost or standing", 1, TRACKING.negate())));
    }

    private Series errors(String label, int look, Predicate<StoredTable> belongs) {
        return new Series(
                label,
                look,
                Series.Drawn.LINE,
                track.read(
                        row -> true,
                        row -> new Series.Point(
                                row.number("time_s"), belongs.test(row) ? row.number("error_m") : Double.NaN)));
    }

    private LineFigure errorDistribution() {
        return new LineFigure(
                "track-error-distribution",
                "The distribution of that error while tracking.",
                new Axis("Error (m)", "error_m", Axis.Scale.FROM_ZERO),
                new Axis("Share of the time", "cdf", Axis.Scale.SHARE, MetricKind.SHARE),
                List.of(new Series("", 0, Series.Drawn.LINE, track.distribution("error_m", TRACKING))));
    }
}
