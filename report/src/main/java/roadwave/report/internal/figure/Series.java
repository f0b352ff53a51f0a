package roadwave.report.internal.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.results.internal.study.Estimate;

/**
 * One curve.
 *
 * @param look picks colour, dashes and marker
 */
public record Series(String label, int look, Drawn drawn, List<Point> points) {
    /** How the points are shown. A trace is a thin, solid line for a jagged signal, and rings pick out points of other curves. */
    public enum Drawn {
        LINE,
        MARKED_LINE,
        MARKERS,
        TRACE,
        RINGS
    }

    /** A value, and its estimate if it comes from several runs. A NaN value breaks the line. */
    public record Point(double x, double y, @Nullable Estimate estimate) {
        public Point(double x, double y) {
            this(x, y, null);
        }

        public Point(double x, Estimate estimate) {
            this(x, estimate.value(), estimate);
        }

        boolean isPartial() {
            return estimate != null && estimate.isPartial();
        }
    }

    boolean hasMarkers() {
        return drawn == Drawn.MARKERS || drawn == Drawn.MARKED_LINE || drawn == Drawn.RINGS;
    }

    boolean isPartial() {
        return points.stream().anyMatch(Point::isPartial);
    }
}
