package roadwave.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;

/** Whether a standard figure says more than the table of headline numbers. */
record Relevance(Curves curves) {
    /** Values that differ by less than this share of the largest look level. */
    private static final double LEVEL = 0.02;
    /** Curves that stay within this share of their panel's height look the same. */
    private static final double ALIKE = 0.05;
    /** Under this busy ratio, frames hardly ever wait or collide. */
    private static final double IDLE = 0.05;

    boolean saysSomething(LineFigure figure) {
        if (figure.name().equals(RadioFigures.BUSY_RATIO)) {
            return figure.values().anyMatch(point -> point.y() >= IDLE) && varies(figure);
        }
        if (figure.name().equals(RadioFigures.LOSS_BY_CAUSE)) {
            return !curves.lossy().isEmpty() && varies(figure);
        }
        if (figure.name().equals(AgeFigure.DATA_AGE.fileName())) {
            // Without loss, the tail only shows the CAMs' period.
            return curves.points().stream()
                    .anyMatch(point -> curves.results().estimate(point, "pdr").value() < 1);
        }
        return varies(figure);
    }

    /** Whether two figures have the same curves and shading, to the eye. */
    static boolean looksLike(LineFigure one, LineFigure other) {
        return one.x().equals(other.x())
                && one.panels().size() == other.panels().size()
                && IntStream.range(0, one.panels().size())
                        .allMatch(index -> looksLike(
                                one.panels().get(index), other.panels().get(index)));
    }

    private static boolean looksLike(Panel one, Panel other) {
        if (!one.y().equals(other.y())
                || one.shaded().isEmpty() != other.shaded().isEmpty()
                || !labels(one).equals(labels(other))) {
            return false;
        }
        List<Series.Point> these = points(one).toList();
        List<Series.Point> those = points(other).toList();
        DoubleSummaryStatistics heights = heights(one);
        double tolerance = ALIKE * (heights.getMax() - heights.getMin());
        return these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(index ->
                                these.get(index).x() == those.get(index).x()
                                        && Math.abs(these.get(index).y()
                                                        - those.get(index).y())
                                                <= tolerance);
    }

    /** False for lone dots and level lines. Panels of one quantity count together, since they may differ from each other. */
    private static boolean varies(LineFigure figure) {
        DoubleSummaryStatistics xs =
                figure.values().mapToDouble(Series.Point::x).summaryStatistics();
        return xs.getMax() > xs.getMin()
                && figure.panels().stream()
                        .collect(Collectors.groupingBy(
                                Panel::y,
                                Collectors.flatMapping(
                                        Relevance::points, Collectors.summarizingDouble(Series.Point::y))))
                        .values()
                        .stream()
                        .anyMatch(heights -> heights.getMax() - heights.getMin()
                                > LEVEL * Math.max(heights.getMax(), -heights.getMin()));
    }

    private static List<String> labels(Panel panel) {
        return panel.series().stream().map(Series::label).toList();
    }

    private static DoubleSummaryStatistics heights(Panel panel) {
        return points(panel).mapToDouble(Series.Point::y).summaryStatistics();
    }

    private static Stream<Series.Point> points(Panel panel) {
        return panel.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> Double.isFinite(point.y()));
    }
}
