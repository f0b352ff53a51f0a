package roadwave.phy.internal.geometry;

import java.util.Arrays;

/**
 * Finds which of a sender's links cross a third vehicle's footprint, all in one walk outward.
 *
 * <p>Each vehicle hides an interval of directions. A link that passes it in that shade is crossed, and a link in no shade
 * is clear, so hardly any needs a test against a footprint. Once the shades are as wide as the road, the walk ends.
 */
public final class Horizon {
    /** The walk goes in strides of at least so many links, which makes its loops few and long. */
    private static final int STRIDE = 8;

    /** Antennas are between two exact places, and may be looked at a moment before the first. */
    private static final double SPARE_WIDTH_M = 0.2;

    private final Shades shades = new Shades();
    private final Sightline line = new Sightline();

    // Of the walk under way.
    private double timeS;
    private double xM;
    private double yM;
    private int side;
    private int firstVehicle;
    private int nextVehicle;

    /** Sets each radio's entry to 1 if its link is crossed, and to 0 if not. */
    public void mark(Lineup lineup, Body sender, Nearby radios, double atS, byte[] crossed) {
        Arrays.fill(crossed, 0, radios.count, (byte) 1);
        timeS = atS;
        xM = sender.antennaXM(atS);
        yM = sender.antennaYM(atS);
        side = 1;
        walk(lineup, sender, radios, radios.behind, radios.count - radios.behind, crossed);
        side = -1;
        walk(lineup, sender, radios, radios.behind - 1, radios.behind, crossed);
    }

    private void walk(Lineup lineup, Body sender, Nearby radios, int nearest, int count, byte[] crossed) {
        if (count == 0) {
            return;
        }
        double alongM = lineup.axis().along(xM, yM);
        firstVehicle = lineup.vehicles.firstFrom(alongM - side * 3 * lineup.marginM()) - (side > 0 ? 0 : 1);
        nextVehicle = firstVehicle;
        shades.clear();
        int done = 0;
        while (done < count) {
            int until = Math.min(count, done + Math.max(STRIDE, done / 4));
            long reachedM = side * lineup.radios().placesM[radios.ranks[nearest + side * (until - 1)]];
            castShades(lineup, sender, reachedM + (long) Math.ceil(2 * lineup.marginM()));
            for (; done < until; done++) {
                int link = nearest + side * done;
                crossed[link] = isCrossed(lineup, sender, radios.ranks[link], radios.slots[link]) ? (byte) 1 : 0;
            }
            if (done > STRIDE
                    && count - done > STRIDE / 2
                    && isRoadHidden(lineup, (double) reachedM - side * alongM - lineup.marginM())) {
                return;
            }
        }
    }

    private void castShades(Lineup lineup, Body sender, long untilM) {
        Places vehicles = lineup.vehicles;
        double alongM = lineup.axis().along(xM, yM);
        double acrossM = lineup.axis().across(xM, yM);
        int end = side > 0 ? vehicles.count() : -1;
        int rank = nextVehicle;
        for (; rank != end && side * vehicles.placesM[rank] <= untilM; rank += side) {
            if (rank != sender.vehicleRank) {
                lineup.corners.cast(rank, timeS, alongM, acrossM, side, shades);
            }
        }
        nextVehicle = rank;
    }

    /** Whether no antenna can be seen that is at least this far ahead. Its own vehicle ends no nearer. */
    private boolean isRoadHidden(Lineup lineup, double aheadM) {
        double acrossM = lineup.axis().across(xM, yM);
        double leftM = lineup.mostAcrossM - acrossM + SPARE_WIDTH_M;
        double rightM = acrossM - lineup.leastAcrossM + SPARE_WIDTH_M;
        return aheadM > 0
                && shades.hide(-(side > 0 ? rightM : leftM) / aheadM, (side > 0 ? leftM : rightM) / aheadM, aheadM);
    }

    private boolean isCrossed(Lineup lineup, Body sender, int radioRank, int slot) {
        double dxM = lineup.tracks.xM(radioRank, timeS) - xM;
        double dyM = lineup.tracks.yM(radioRank, timeS) - yM;
        double aheadM = side * lineup.axis().along(dxM, dyM);
        if (aheadM <= 0) {
            line.aim(sender.slot(), slot, xM, yM, dxM, dyM, timeS);
            return crossesAny(lineup);
        }
        double slope = side * lineup.axis().across(dxM, dyM) / aheadM;
        for (int shade = shades.find(slope, 0); shade < shades.count(); shade = shades.find(slope, shade + 1)) {
            int vehicle = shades.vehicleRank(shade);
            if (lineup.vehicles.slots[vehicle] != slot && shades.nearM(shade) <= aheadM) {
                if (shades.farM(shade) < aheadM) {
                    return true;
                }
                line.aim(sender.slot(), slot, xM, yM, dxM, dyM, timeS);
                if (lineup.footprints.isTouched(vehicle, line)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** For a receiver that is abreast of the sender, and so has no slope on this side. */
    private boolean crossesAny(Lineup lineup) {
        for (int rank = firstVehicle; rank != nextVehicle; rank += side) {
            if (line.isThird(lineup.vehicles.slots[rank]) && lineup.footprints.isTouched(rank, line)) {
                return true;
            }
        }
        return false;
    }
}
