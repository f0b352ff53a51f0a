package roadwave.report.internal;

import static roadwave.report.internal.DistanceFigure.DISTANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    static final String LOSS_BY_CAUSE = "loss-by-cause";
    static final String BUSY_RATIO = "busy-ratio";
    private static final int MOST_PANELS = 4;

    List<LineFigure> ofDelivery() {
        return List.of(
                byDistance(DistanceFigure.DELIVERY, " Bars are 95 % intervals over repetitions."), lossByCause());
    }

    List<LineFigure> ofAge() {
        return List.of(
                curves.distribution(AgeFigure.CONDITIONAL),
                curves.distribution(AgeFigure.DATA_AGE),
                byDistance(DistanceFigure.DATA_AGE, "").withNotes(curves.notesOn("data_age")),
                curves.distribution(AgeFigure.OUTAGE));
    }

    /** Where CAMs arrive at once, these say nothing that the data age does not. */
    List<LineFigure> ofLateCams() {
        if (new Caveats(curves.results(), curves.points()).late().isEmpty()) {
            return List.of();
        }
        return List.of(curves.distribution(AgeFigure.INFORMATION), curves.distribution(AgeFigure.LATENCY));
    }

    private LineFigure byDistance(DistanceFigure figure, String remark) {
        return curves.titled(figure.of(curves.caption(figure.caption + remark), figure.series(curves)));
    }

    private LineFigure lossByCause() {
        List<Integer> lossy = curves.lossy();
        Curves few = (lossy.isEmpty() ? curves : new Curves(curves.results(), lossy)).atMost(MOST_PANELS);
        var y = new Axis("Share of CAMs lost", "lost_share", Axis.Scale.FROM_ZERO, MetricKind.SHARE);
        List<Panel> panels = few.points().parallelStream()
                .map(point -> new Panel(
                                curves.points().size() > 1 ? few.label(point) : "",
                                y,
                                Arrays.stream(Outcome.values())
                                        .filter(cause -> cause != Outcome.RECEIVED)
                                        .map(cause -> lossBy(cause, point))
                                        .filter(series ->
                                                series.points().stream().anyMatch(at -> at.y() > 0))
                                        .toList(),
                                List.of())
                        .headed(few.heading(point)))
                .toList();
        return new LineFigure(LOSS_BY_CAUSE, few.caption("Why CAMs were lost."), DISTANCE, panels);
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

    LineFigure busyRatio() {
        List<Series> series = curves.each(Series.Drawn.LINE, point -> {
            var curve = new ArrayList<Series.Point>();
            StoredTable.forEachRow(
                    curves.firstRun(point).resolve("cbr.csv"),
                    row -> curve.add(new Series.Point(row.number("time_s"), row.number("cbr"))));
            return curve;
        });
        return curves.titled(new LineFigure(
                BUSY_RATIO,
                curves.caption("The channel busy ratio, averaged over radios, in the first repetition."),
                new Axis("Time (s)", "time_s", Axis.Scale.FITTED),
                new Axis("Channel busy ratio", "cbr", Axis.Scale.FROM_ZERO, MetricKind.SHARE),
                series));
    }
}
