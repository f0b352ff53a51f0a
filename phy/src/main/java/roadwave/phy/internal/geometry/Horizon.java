package roadwave.phy.internal.geometry;

import java.util.Arrays;

/**
 * Finds which of a sender's links cross a third vehicle's footprint, all in one walk outward.
 *
 * <p>Each vehicle that the walk has passed hides an interval of directions, and a link in such a shade is crossed. Only
 * the vehicles beside its two ends are left to test singly. Once the shades are as wide as the road, the walk ends.
 */
public final class Horizon {
    private final Shades shades = new Shades();
    private final Sightline line = new Sightline();

    /** The ranks of passed vehicles that do not lie wholly ahead of the sender. */
    private int[] beside = new int[16];

    private int besideCount;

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
        int end = side > 0 ? vehicles.count() : -1;
        int back = side > 0 ? 0 : 1;
        int next = vehicles.firstFrom(alongM - side * 2.0 * apartM) - back;
        double leftM = lineup.mostAcrossM - acrossM;
        double rightM = acrossM - lineup.leastAcrossM;
        double startM = side * alongM + lineup.marginM();
        shades.clear(side * leftM, -side * rightM);
        besideCount = 0;
        for (int link = radios.behind - back; link >= 0 && link < radios.count; link += side) {
            int rank = radios.ranks[link];
            long reachedM = side * lineup.radios().placesM[rank];
            for (; next != end && side * vehicles.placesM[next] < reachedM - apartM; next += side) {
                if (next != sender.vehicleRank && !lineup.corners.shade(next, timeS, alongM, acrossM, side, shades)) {
                    putBeside(next);
                }
            }
            if (shades.hidesRoad((double) reachedM - startM)) {
                return;
            }
            double dxM = lineup.tracks.xM(rank, timeS) - xM;
            double dyM = lineup.tracks.yM(rank, timeS) - yM;
            double aheadM = axis.along(dxM, dyM);
            if (!(side * aheadM > 0 && shades.covers(axis.across(dxM, dyM) / aheadM))) {
                line.aim(sender.slot(), radios.slots[link], xM, yM, dxM, dyM, timeS);
                if (!touchesOneBeside(lineup) && !touchesOneFrom(lineup, next, end, side, reachedM + apartM)) {
                    crossed[link] = 0;
                }
            }
        }
    }

    private boolean touchesOneBeside(Lineup lineup) {
        for (int index = 0; index < besideCount; index++) {
            if (lineup.footprints.isTouched(beside[index], line)) {
                return true;
            }
        }
        return false;
    }

    private boolean touchesOneFrom(Lineup lineup, int first, int end, int side, long untilM) {
        Places vehicles = lineup.vehicles;
        for (int rank = first; rank != end && side * vehicles.placesM[rank] <= untilM; rank += side) {
            if (line.isThird(vehicles.slots[rank]) && lineup.footprints.isTouched(rank, line)) {
                return true;
            }
        }
        return false;
    }

    private void putBeside(int rank) {
        if (besideCount == beside.length) {
            beside = Arrays.copyOf(beside, 2 * besideCount);
        }
        beside[besideCount++] = rank;
    }
}
