package roadwave.report.internal.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.results.internal.study.Estimate;

/**
 * One curve.
 *
 * @param look picks colour, dashes and marker; for a graded line it is the place on the colour scale, up to {@link #GRADES}
 */
public record Series(String label, int look, Drawn drawn, List<Point> points) {
    public static final int GRADES = 100;

    /** How the points are shown. A trace is a thin, solid line for a jagged signal, rings pick out points of other curves, and graded lines have an order. */
    public enum Drawn {
        LINE,
        MARKED_LINE,
        MARKERS,
        TRACE,
        RINGS,
        GRADED
    }

    /** Where x is a metric too: the swept value that the point stands for, and the estimate of x. */
    public record Across(String label, Estimate x) {}

    /** A value, and its estimate if it comes from several runs. A NaN value breaks the line. */
    public record Point(
            double x,
            double y,
            @Nullable Estimate estimate,
            @Nullable Across across) {
        public Point(double x, double y, @Nullable Estimate estimate) {
            this(x, y, estimate, null);
        }

        public Point(double x, double y) {
            this(x, y, null);
        }

        public Point(double x, Estimate estimate) {
            this(x, estimate.value(), estimate);
        }

        boolean isPartial() {
            return (estimate != null && estimate.isPartial())
                    || (across != null && across.x().isPartial());
        }
    }

    /** The same curve through other points. */
    Series through(List<Point> others) {
        return new Series(label, look, drawn, others);
    }

    boolean hasMarkers() {
        return drawn == Drawn.MARKERS || drawn == Drawn.MARKED_LINE || drawn == Drawn.RINGS;
    }

    boolean isPartial() {
        return points.stream().anyMatch(Point::isPartial);
    }
}
