package roadwave.report.internal;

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
    private static final Axis DISTANCE = new Axis("Distance (m)", "distance_m", Axis.Scale.FROM_ZERO);
    private static final int MOST_PANELS = 4;

    List<LineFigure> all() {
        return Stream.concat(ofEveryStudy().stream(), ofLateCams().stream()).toList();
    }

    private List<LineFigure> ofEveryStudy() {
        return Stream.of(
                        curves.distribution(
                                "conditional-data-age",
                                "Data age while a lost CAM is overdue, weighted by time and pooled over repetitions.",
                                "conditional_data_age",
                                "Conditional data age (s)",
                                false),
                        curves.distribution(
                                "data-age-tail",
                                "The share of time for which data is older than a given age.",
                                "data_age",
                                "Data age (s)",
                                true),
                        byDistance(
                                "delivery",
                                "CAMs received over CAMs offered, with 95 % intervals over repetitions.",
                                "pdr.csv",
                                new Axis("Delivery ratio", "pdr", Axis.Scale.SHARE, MetricKind.SHARE)),
                        lossByCause(),
                        byDistance(
                                        "data-age-by-distance",
                                        "The 90th percentile of data age against distance.",
                                        "data-age-by-distance.csv",
                                        new Axis("Data age, 90th percentile (s)", "p90_s", Axis.Scale.FROM_ZERO))
                                .withNotes(curves.notesOn("data_age")),
                        curves.distribution(
                                "outage-length",
                                "Silences in which at least one CAM was lost.",
                                "outage_length",
                                "Outage length (s)",
                                true),
                        busyRatio())
                .filter(figure -> figure.name().equals("delivery") || !isAtOneDistance(figure))
                .toList();
    }

    /** Where CAMs arrive at once, these say nothing that the data age does not. */
    private List<LineFigure> ofLateCams() {
        if (new Caveats(curves.results(), curves.points()).late().isEmpty()) {
            return List.of();
        }
        return List.of(
                curves.distribution(
                        "information-age-tail",
                        "The share of time for which the newest CAM was generated longer ago than a given age.",
                        "age_of_information",
                        "Age of information (s)",
                        true),
                curves.distribution(
                        "latency",
                        "From a CAM's generation to its reception, pooled over repetitions.",
                        "latency",
                        "Latency (s)",
                        false));
    }

    /** A lone point for each sweep point says no more than the table. */
    private static boolean isAtOneDistance(LineFigure figure) {
        return figure.x().equals(DISTANCE)
                && figure.values().mapToDouble(Series.Point::x).distinct().count() == 1;
    }

    private LineFigure byDistance(String name, String caption, String file, Axis y) {
        return new LineFigure(
                name,
                curves.caption(caption),
                DISTANCE,
                y,
                curves.each(
                        Series.Drawn.MARKED_LINE,
                        point -> curves.meanByRow(
                                point, file, y.kind(), RadioFigures::middleM, row -> row.number(y.column()))));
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
                        RadioFigures::middleM,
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

    private static double middleM(StoredTable row) {
        return (row.number("from_m") + row.number("to_m")) / 2;
    }
}
