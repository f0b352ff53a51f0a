package roadwave.phy.internal.channel;

import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Lineup;
import roadwave.phy.internal.geometry.Nearby;
import roadwave.phy.internal.geometry.Places;

/**
 * Which of a frame's links are worked out singly.
 *
 * @param radiusM see {@link LinkBudget#interferenceRadiusM}; may be infinite
 * @param isCutOff whether farther radios hear nothing. Otherwise the frame reaches them as part of the {@link FarField}
 */
public record Reach(double radiusM, boolean isCutOff) {
    /** Among so few radios every link is worked out, however long. */
    public static final int FEW_RADIOS = 256;

    /** On either side. It makes a link that is left out one that many vehicles stand in. */
    private static final int LEAST_NEIGHBOURS = 64;

    /** Radios that spread farther across the axis are not on one straight road. */
    private static final double WIDEST_ROAD_M = 100;

    boolean leavesFarField(Lineup lineup) {
        return !isCutOff && lineup.radios().count() > FEW_RADIOS && Double.isFinite(radiusM);
    }

    /** Takes one radio more on either side, from which the far field goes on. */
    void choose(Lineup lineup, Body sender, double timeS, Nearby chosen) {
        Places radios = lineup.radios();
        int own = sender.radioRank();
        int first = 0;
        int last = radios.count() - 1;
        if (isCutOff || radios.count() > FEW_RADIOS) {
            double withinM = radiusM + (isCutOff ? 2 * lineup.marginM() : 0);
            first = Math.max(
                    first, Math.min(own - LEAST_NEIGHBOURS, radios.firstFrom(radios.placeM(own) - withinM) - 1));
            last = Math.min(last, Math.max(own + LEAST_NEIGHBOURS, radios.firstFrom(radios.placeM(own) + withinM)));
        }
        // Off a straight road the outermost link says little of the vehicles in the way of those beyond it. Many radios
        // out there drown that error with their own frames, and a few are cheap to work out.
        if (!isCutOff && lineup.widthM() > WIDEST_ROAD_M) {
            first = ifNear(first, Math.max(0, firstAtTwiceTheLength(radios, own, first) - 1), -1);
            last = ifNear(last, Math.min(radios.count() - 1, firstAtTwiceTheLength(radios, own, last)), 1);
        }
        chosen.choose(lineup, sender, first, last + 1);
        chosen.measure(lineup, sender, timeS);
        if (isCutOff) {
            chosen.retain(radio -> chosen.distancesM2[radio] <= radiusM * radiusM);
        }
    }

    private static int firstAtTwiceTheLength(Places radios, int own, int outermost) {
        return radios.firstFrom(2.0 * (double) radios.placeM(outermost) - (double) radios.placeM(own));
    }

    /** The wider rank, if it adds only a few radios on that side, 1 or -1. */
    private static int ifNear(int rank, int wider, int side) {
        int added = side * (wider - rank);
        return added > 0 && added <= LEAST_NEIGHBOURS ? wider : rank;
    }
}
