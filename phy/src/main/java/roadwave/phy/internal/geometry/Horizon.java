package roadwave.phy.internal.geometry;

import java.util.Arrays;

/**
 * Finds which of a sender's links cross a third vehicle's footprint, all in one walk outward.
 *
 * <p>Each vehicle hides an interval of directions. A link in the shade of one that the walk has passed is crossed, and a
 * link in no shade is clear, so hardly any needs a test against a footprint. Once the shades are as wide as the road, the
 * walk ends.
 */
public final class Horizon {
    private final Shades shades = new Shades();
    private final Sightline line = new Sightline();

    /** Sets each radio's entry to 1 if its link is crossed, and to 0 if not. */
    public void mark(Lineup lineup, Body sender, Nearby radios, double timeS, byte[] crossed) {
        Arrays.fill(crossed, 0, radios.count, (byte) 1);
        if (radios.behind < radios.count) {
            walk(lineup, sender, radios, 1, timeS, crossed);
        }
        if (radios.behind > 0) {
            walk(lineup, sender, radios, -1, timeS, crossed);
        }
    }

    /** Clears the entries of the links on one side, 1 or -1, that nothing crosses. */
    private void walk(Lineup lineup, Body sender, Nearby radios, int side, double timeS, byte[] crossed) {
        Places vehicles = lineup.vehicles;
        Axis axis = lineup.axis();
        double xM = sender.antennaXM(timeS);
        double yM = sender.antennaYM(timeS);
        double alongM = axis.along(xM, yM);
        double acrossM = axis.across(xM, yM);
        long apartM = (long) Math.ceil(2 * lineup.marginM());
        int back = side > 0 ? 0 : 1;
        int end = side > 0 ? vehicles.count() : -1;
        int first = vehicles.firstFrom(alongM - side * 3 * lineup.marginM()) - back;
        int next = first;
        double startM = side * alongM + lineup.marginM();
        shades.clear(side * (lineup.mostAcrossM - acrossM), side * (lineup.leastAcrossM - acrossM));
        for (int link = radios.behind - back; link >= 0 && link < radios.count; link += side) {
            int rank = radios.ranks[link];
            long reachedM = side * lineup.radios().placesM[rank];
            for (; next != end && side * vehicles.placesM[next] <= reachedM + apartM; next += side) {
                if (next != sender.vehicleRank) {
                    lineup.corners.cast(next, timeS, alongM, acrossM, side, shades);
                }
            }
            passThoseBefore(vehicles, side, reachedM - apartM);
            if (shades.hideRoad((double) reachedM - startM)) {
                return;
            }
            double dxM = lineup.tracks.xM(rank, timeS) - xM;
            double dyM = lineup.tracks.yM(rank, timeS) - yM;
            line.aim(sender.slot(), radios.slots[link], xM, yM, dxM, dyM, timeS);
            double aheadM = axis.along(dxM, dyM);
            boolean isCrossed = side * aheadM > 0
                    ? isInShade(lineup, axis.across(dxM, dyM) / aheadM)
                    : crossesAny(lineup, first, next, side);
            crossed[link] = (byte) (isCrossed ? 1 : 0);
        }
    }

    private void passThoseBefore(Places vehicles, int side, long placeM) {
        while (shades.passed() < shades.count()
                && side * vehicles.placesM[shades.vehicleRank(shades.passed())] < placeM) {
            shades.passOne();
        }
    }

    private boolean isInShade(Lineup lineup, double slope) {
        if (shades.middleHides(slope)) {
            return true;
        }
        for (int shade = shades.find(slope, 0); shade < shades.count(); shade = shades.find(slope, shade + 1)) {
            if (shade < shades.passed() || crosses(lineup, shades.vehicleRank(shade))) {
                return true;
            }
        }
        for (int index = 0; index < shades.besideCount(); index++) {
            if (crosses(lineup, shades.beside(index))) {
                return true;
            }
        }
        return false;
    }

    /** For a receiver that is abreast of the sender, and so has no slope on this side. */
    private boolean crossesAny(Lineup lineup, int first, int end, int side) {
        for (int rank = first; rank != end; rank += side) {
            if (crosses(lineup, rank)) {
                return true;
            }
        }
        return false;
    }

    private boolean crosses(Lineup lineup, int vehicleRank) {
        return line.isThird(lineup.vehicles.slots[vehicleRank]) && lineup.footprints.isTouched(vehicleRank, line);
    }
}
