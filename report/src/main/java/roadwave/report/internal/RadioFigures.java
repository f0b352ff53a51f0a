package roadwave.report.internal;

import static roadwave.report.internal.DistanceFigure.DISTANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import roadwave.phy.internal.Outcome;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.Caveats;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.StoredTable;

/** The standard figures of delivery, load and data age. */
record RadioFigures(Curves curves) {
    private static final int MOST_PANELS = 4;

    List<LineFigure> all() {
        return Stream.concat(ofEveryStudy().stream(), ofLateCams().stream()).toList();
    }

    private List<LineFigure> ofEveryStudy() {
        return Stream.of(
                        curves.distribution(AgeFigure.CONDITIONAL),
                        curves.distribution(AgeFigure.DATA_AGE),
                        byDistance(DistanceFigure.DELIVERY, " Bars are 95 % intervals over repetitions."),
                        lossByCause(),
                        byDistance(DistanceFigure.DATA_AGE, "").withNotes(curves.notesOn("data_age")),
                        curves.distribution(AgeFigure.OUTAGE),
                        busyRatio())
                .filter(figure -> figure.name().equals("delivery") || !isAtOneDistance(figure))
                .toList();
    }

    /** Where CAMs arrive at once, these say nothing that the data age does not. */
    private List<LineFigure> ofLateCams() {
        if (new Caveats(curves.results(), curves.points()).late().isEmpty()) {
            return List.of();
        }
        return List.of(curves.distribution(AgeFigure.INFORMATION), curves.distribution(AgeFigure.LATENCY));
    }

    /** A lone point for each sweep point says no more than the table. */
    private static boolean isAtOneDistance(LineFigure figure) {
        return figure.x().equals(DISTANCE)
                && figure.values().mapToDouble(Series.Point::x).distinct().count() == 1;
    }

    private LineFigure byDistance(DistanceFigure figure, String remark) {
        return figure.of(curves.caption(figure.caption + remark), figure.series(curves));
    }

    private LineFigure lossByCause() {
        Curves few = curves.atMost(MOST_PANELS);
        var y = new Axis("Share of CAMs lost", "lost_share", Axis.Scale.FROM_ZERO, MetricKind.SHARE);
        List<Panel> panels = few.points().stream()
                .map(point -> new Panel(
                        few.points().size() > 1 ? few.label(point) : "",
                        y,
                        Arrays.stream(Outcome.values())
                                .filter(cause -> cause != Outcome.RECEIVED)
                                .map(cause -> lossBy(cause, point))
                                .filter(series -> series.points().stream().anyMatch(at -> at.y() > 0))
                                .toList(),
                        List.of()))
                .toList();
        return new LineFigure("loss-by-cause", few.caption("Why CAMs were lost."), DISTANCE, panels);
    }

    private Series lossBy(Outcome cause, int point) {
        // A run without the column was made before anything could be lost that way.
        String column = "lost_" + cause.label();
        return new Series(
                cause.label().replace('_', ' '),
                cause.ordinal() - 1,
                Series.Drawn.MARKED_LINE,
                curves.meanByRow(
                        point,
                        "pdr.csv",
                        MetricKind.SHARE,
                        DistanceFigure::middleM,
                        row -> (row.has(column) ? row.number(column) : 0) / row.number("offered")));
    }

    private LineFigure busyRatio() {
        List<Series> series = curves.each(Series.Drawn.LINE, point -> {
            var curve = new ArrayList<Series.Point>();
            StoredTable.forEachRow(
                    curves.firstRun(point).resolve("cbr.csv"),
                    row -> curve.add(new Series.Point(row.number("time_s"), row.number("cbr"))));
            return curve;
        });
        return new LineFigure(
                "busy-ratio",
                curves.caption("The channel busy ratio, averaged over radios, in the first repetition."),
                new Axis("Time (s)", "time_s", Axis.Scale.FITTED),
                new Axis("Channel busy ratio", "cbr", Axis.Scale.FROM_ZERO, MetricKind.SHARE),
                series);
    }
}
