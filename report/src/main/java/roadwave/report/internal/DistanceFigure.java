package roadwave.report.internal;

import java.util.List;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.StoredTable;

/** The figures against distance that a study and a packet log share. */
enum DistanceFigure {
    DELIVERY("delivery", "CAMs received over CAMs offered.", "pdr.csv"),
    DATA_AGE("data-age-by-distance", "The 90th percentile of data age against distance.", "data-age-by-distance.csv");

    static final Axis DISTANCE = new Axis("Distance (m)", "distance_m", Axis.Scale.FROM_ZERO);

    final String caption;
    private final String fileName;
    private final String table;

    DistanceFigure(String fileName, String caption, String table) {
        this.fileName = fileName;
        this.caption = caption;
        this.table = table;
    }

    static double middleM(StoredTable row) {
        return (row.number("from_m") + row.number("to_m")) / 2;
    }

    LineFigure of(String fullCaption, List<Series> series) {
        return new LineFigure(fileName, fullCaption, DISTANCE, y(), series);
    }

    List<Series> series(Curves curves) {
        Axis y = y();
        return curves.each(
                Series.Drawn.MARKED_LINE,
                point -> curves.meanByRow(
                        point, table, y.kind(), DistanceFigure::middleM, row -> row.number(y.column())));
    }

    private Axis y() {
        return this == DELIVERY
                ? new Axis("Delivery ratio", "pdr", Axis.Scale.SHARE, MetricKind.SHARE)
                : new Axis("Data age, 90th percentile (s)", "p90_s", Axis.Scale.FROM_ZERO);
    }
}
