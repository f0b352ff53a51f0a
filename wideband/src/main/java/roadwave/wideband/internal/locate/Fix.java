package roadwave.wideband.internal.locate;

import java.util.List;
import roadwave.wideband.internal.file.Point;

/**
 * The tracker's estimate for the middle of one window.
 *
 * @param directPaths the anchors at which a path of this range and Doppler stands out
 */
public record Fix(double timeS, Point place, double velocityXMps, double velocityYMps, int directPaths, Status status) {
    /** How far a fix can be trusted. */
    public enum Status {
        TRACKING,

        /** With no Doppler only the ranges are left, which are good to a metre or so. */
        STANDING,

        LOST;

        public double shareOf(List<Fix> fixes) {
            return (double) fixes.stream().filter(fix -> fix.status() == this).count() / fixes.size();
        }
    }

    /** Had it kept its velocity. */
    Point placeAt(double otherS) {
        double sinceS = otherS - timeS;
        return new Point(place.xM() + velocityXMps * sinceS, place.yM() + velocityYMps * sinceS, place.zM());
    }

    Fix shifted(double byXM, double byYM) {
        var moved = new Point(place.xM() + byXM, place.yM() + byYM, place.zM());
        return new Fix(timeS, moved, velocityXMps, velocityYMps, directPaths, status);
    }

    Fix with(Status judged) {
        return new Fix(timeS, place, velocityXMps, velocityYMps, directPaths, judged);
    }
}
