package roadwave.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Leaves out the points of a line that make no visible difference to it, which are most of a smooth one's. */
final class Thinning {
    /** Of the line's own height. That is at most 0.03 pt, or an eighth of a PNG's pixel. */
    static final double TOLERANCE = 1.0 / 5000;

    private Thinning() {}

    /** Each point that is left out lies within the tolerance above or below the new line. Breaks are kept. */
    static Series of(Series series, Axis x, Axis y) {
        if (series.hasMarkers()) {
            return series;
        }
        List<Series.Point> points = series.points();
        double[] xs = points.stream().mapToDouble(point -> x.place(point.x())).toArray();
        double[] ys = points.stream().mapToDouble(point -> y.place(point.y())).toArray();
        DoubleSummaryStatistics heights =
                Arrays.stream(ys).filter(Double::isFinite).summaryStatistics();
        double tolerance = TOLERANCE * (heights.getMax() - heights.getMin());
        var kept = new ArrayList<Series.Point>();
        for (int from = 0; from < points.size(); from = nextKept(xs, ys, from, tolerance)) {
            kept.add(points.get(from));
        }
        return series.through(kept);
    }

    /** Each point on the way narrows the slopes that a straight line may take. NaN fits no slope. */
    private static int nextKept(double[] xs, double[] ys, int from, double tolerance) {
        double leastSlope = Double.NEGATIVE_INFINITY;
        double mostSlope = Double.POSITIVE_INFINITY;
        int reached = from + 1;
        for (int to = from + 1; to < xs.length && xs[to] > xs[to - 1]; to++) {
            double run = xs[to] - xs[from];
            double slope = (ys[to] - ys[from]) / run;
            if (!(slope >= leastSlope && slope <= mostSlope)) {
                break;
            }
            reached = to;
            leastSlope = Math.max(leastSlope, slope - tolerance / run);
            mostSlope = Math.min(mostSlope, slope + tolerance / run);
        }
        return reached;
    }
}
