package roadwave.results.internal.figure;

import java.util.List;

/**
 * One curve.
 *
 * @param look picks colour, dashes and marker
 */
public record Series(String label, int look, Drawn drawn, List<Point> points) {
    /** How the points are shown. A trace is a thin, solid line for a jagged signal. */
    public enum Drawn {
        LINE,
        MARKED_LINE,
        MARKERS,
        TRACE
    }

    /** A value and the half-width of its interval, which is NaN without one. A NaN value breaks the line. */
    public record Point(double x, double y, double halfWidth) {
        public Point(double x, double y) {
            this(x, y, Double.NaN);
        }
    }

    boolean hasIntervals() {
        return points.stream().anyMatch(point -> point.halfWidth() >= 0);
    }
}
