package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * No window that holds a sharp turn fits one velocity, so the particles overshoot it. Such fixes are replaced by two
 * straight lines, from the last window before the turn and from the first after it.
 */
final class Turns {
    /** Lines that stay farther apart belong to more than one turn. */
    private static final double MEETING_M = 0.35;

    private Turns() {}

    /** A lapse of up to {@code span} fixes, which make one window, is taken for a turn. */
    static List<Fix> bridge(List<Fix> fixes, int span) {
        var bridged = new ArrayList<>(fixes);
        int lastFound = -1;
        for (int index = 0; index < fixes.size(); index++) {
            if (fixes.get(index).status() == Fix.Status.LOST) {
                continue;
            }
            int lapse = index - lastFound - 1;
            int from = lastFound - span / 2;
            int to = index + span / 2;
            if (lapse > 0 && lapse <= span && isTracking(fixes, from) && isTracking(fixes, to)) {
                replace(bridged.subList(from, to + 1));
            }
            lastFound = index;
        }
        return bridged;
    }

    private static boolean isTracking(List<Fix> fixes, int index) {
        return index >= 0 && index < fixes.size() && fixes.get(index).status() == Fix.Status.TRACKING;
    }

    /** Keeps both ends. The turn is where their lines come nearest; if they do not meet, the way between is lost. */
    private static void replace(List<Fix> fixes) {
        Fix before = fixes.get(0);
        Fix after = fixes.get(fixes.size() - 1);
        double turnS = fixes.stream()
                .map(Fix::timeS)
                .min(Comparator.comparingDouble(timeS -> apartM(before, after, timeS)))
                .orElseThrow();
        boolean meet = apartM(before, after, turnS) <= MEETING_M;
        fixes.subList(1, fixes.size() - 1)
                .replaceAll(
                        own -> meet ? onLine(own.timeS() <= turnS ? before : after, own) : own.with(Fix.Status.LOST));
    }

    private static Fix onLine(Fix line, Fix own) {
        return new Fix(
                own.timeS(),
                line.placeAt(own.timeS()),
                line.velocityXMps(),
                line.velocityYMps(),
                own.directPaths(),
                own.status() == Fix.Status.LOST ? Fix.Status.TRACKING : own.status());
    }

    private static double apartM(Fix one, Fix other, double timeS) {
        return one.placeAt(timeS).planarDistanceM(other.placeAt(timeS));
    }
}
