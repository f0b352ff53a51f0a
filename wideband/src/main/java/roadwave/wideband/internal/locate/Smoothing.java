package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import roadwave.wideband.internal.file.Point;

/**
 * The filter knows only the past and soon forgets it, so scatterers pull a fix for a window or two. Doppler gives the way
 * between fixes far better than their places, so each becomes the mean of its neighbours, carried to it along that way.
 */
final class Smoothing {
    /** To either side. Farther, the velocities' own errors add up. */
    private static final int REACH_WINDOWS = 3;

    private Smoothing() {}

    /** Within each unbroken spell of tracking. {@code span} fixes make one window. */
    static List<Fix> apply(List<Fix> fixes, int span) {
        var smoothed = new ArrayList<>(fixes);
        int from = 0;
        for (int index = 0; index <= fixes.size(); index++) {
            if (index == fixes.size() || fixes.get(index).status() != Fix.Status.TRACKING) {
                smooth(smoothed.subList(from, index), span);
                from = index + 1;
            }
        }
        return smoothed;
    }

    private static void smooth(List<Fix> spell, int span) {
        double[] shiftsXM = shiftsM(spell, span, Point::xM, Fix::velocityXMps);
        double[] shiftsYM = shiftsM(spell, span, Point::yM, Fix::velocityYMps);
        for (int index = 0; index < spell.size(); index++) {
            spell.set(index, spell.get(index).shifted(shiftsXM[index], shiftsYM[index]));
        }
    }

    /**
     * A neighbour's weight falls evenly with its distance in time. Those of the spell's first window have none, since the
     * particles are still closing in, nor those of its last half window, which may hold a turn.
     */
    private static double[] shiftsM(
            List<Fix> spell, int span, ToDoubleFunction<Point> axis, ToDoubleFunction<Fix> velocityMps) {
        // Where the spell began, by each fix.
        double[] startsM = new double[spell.size()];
        double drivenM = 0;
        for (int index = 0; index < startsM.length; index++) {
            Fix before = spell.get(Math.max(0, index - 1));
            Fix own = spell.get(index);
            drivenM += (velocityMps.applyAsDouble(before) + velocityMps.applyAsDouble(own))
                    / 2
                    * (own.timeS() - before.timeS());
            startsM[index] = axis.applyAsDouble(own.place()) - drivenM;
        }
        int reach = REACH_WINDOWS * span;
        double[] shiftsM = new double[startsM.length];
        for (int index = 0; index < startsM.length; index++) {
            double weights = 0;
            int end = Math.min(startsM.length - span / 2, index + reach);
            for (int other = Math.max(span, index - reach); other < end; other++) {
                int weight = reach - Math.abs(other - index);
                shiftsM[index] += weight * (startsM[other] - startsM[index]);
                weights += weight;
            }
            shiftsM[index] /= Math.max(1, weights);
        }
        return shiftsM;
    }
}
