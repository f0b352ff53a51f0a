package roadwave.results.internal.radio;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The radios that are present, and the search for those around one of them.
 *
 * <p>Each has an entry with a copy of its antenna's line. Twice a second the entries are filed in order of east-west
 * strip and of x, so that a search reads a few short runs of memory, widened by what may have been driven since. A
 * radio that enters or jumps in between gets an entry after the filed ones, where every search looks.
 */
final class Tracks {
    private static final double FILING_PERIOD_S = 0.5;
    /** Lets vehicles speed up until the next filing. */
    private static final double SPARE_DRIFT_M = 5;

    private static final int MOST_UNFILED = 32;
    private static final double LEAST_STRIP_M = 64;

    private static final int SLOT_BITS = 19;
    private static final int X_BITS = 26;
    private static final int STRIP_BITS = 18;

    private static final int X0 = 0;
    private static final int X_SPEED = 1;
    private static final int Y0 = 2;
    private static final int Y_SPEED = 3;
    private static final int STRIDE = 4;

    private final double stripM;

    // By slot.
    private @Nullable Track[] tracks = new Track[0];
    private int[] entries = new int[0];
    private double[] filedXM = new double[0];
    private double[] filedYM = new double[0];

    // By entry. A key packs strip, x in whole metres and slot, so that numeric order is search order.
    private long[] keys = new long[0];
    private int[] slots = new int[0];
    private double[] lines = new double[0];

    // Of the search under way.
    private int[] foundSlots = new int[0];
    private double[] distancesM2 = new double[0];

    private int filedCount;
    private int entryCount;
    private int lowestStrip;
    private int highestStrip;
    private double validUntilS = -1;
    private double driftM;

    /** The usual radius of a search only sets how fast it is. */
    Tracks(double usualRadiusM) {
        stripM = Math.max(LEAST_STRIP_M, usualRadiusM / 2);
    }

    /** The radio that holds a slot. */
    Track at(int slot) {
        return Objects.requireNonNull(tracks[slot]);
    }

    /** Whether the radio, which has had this slot, is still there. It spares reading the track itself. */
    boolean holds(int slot, Track track) {
        return tracks[slot] == track;
    }

    void add(Track track) {
        if (track.slot >= tracks.length) {
            tracks = Arrays.copyOf(tracks, 2 * track.slot + 1);
            entries = Arrays.copyOf(entries, tracks.length);
            filedXM = Arrays.copyOf(filedXM, tracks.length);
            filedYM = Arrays.copyOf(filedYM, tracks.length);
            keys = new long[tracks.length];
            slots = new int[tracks.length + MOST_UNFILED];
            lines = new double[STRIDE * slots.length];
            foundSlots = new int[tracks.length];
            distancesM2 = new double[tracks.length];
            validUntilS = -1;
        }
        tracks[track.slot] = track;
        addUnfiled(track);
    }

    /** Takes note of a track's new line. */
    void moved(Track track, double nowS) {
        if (nowS > validUntilS) {
            return;
        }
        int entry = entries[track.slot];
        if (entry >= filedCount || (isNearFiling(track, nowS) && isNearFiling(track, validUntilS))) {
            enter(entry, track);
        } else {
            blank(entry);
            addUnfiled(track);
        }
    }

    void remove(Track track) {
        tracks[track.slot] = null;
        blank(entries[track.slot]);
    }

    /** Lists the other radios whose antennas are within the radius of one that is present. Times never go back. */
    void findAround(Track centre, double radiusM, double nowS, Audience found) {
        if (nowS > validUntilS) {
            file(nowS);
        }
        int count = 0;
        double xM = centre.antennaXM(nowS);
        double yM = centre.antennaYM(nowS);
        double reachM = radiusM + driftM;
        int lastStrip = Math.min(highestStrip, stripOf(yM + reachM));
        for (int strip = Math.max(lowestStrip, stripOf(yM - reachM)); strip <= lastStrip; strip++) {
            int start = firstFrom(key(strip, xM - reachM));
            int end = firstFrom(key(strip, xM + reachM) + (1L << SLOT_BITS));
            count = collect(start, end, centre, radiusM, nowS, count);
        }
        found.fill(foundSlots, distancesM2, collect(filedCount, entryCount, centre, radiusM, nowS, count));
    }

    /** Adds to the radios that were found so far, and returns their new number. */
    private int collect(int start, int end, Track centre, double radiusM, double nowS, int countSoFar) {
        double xM = centre.antennaXM(nowS);
        double yM = centre.antennaYM(nowS);
        int ownSlot = centre.slot;
        int count = countSoFar;
        for (int entry = start; entry < end; entry++) {
            double dxM = lines[STRIDE * entry + X0] + lines[STRIDE * entry + X_SPEED] * nowS - xM;
            double dyM = lines[STRIDE * entry + Y0] + lines[STRIDE * entry + Y_SPEED] * nowS - yM;
            double distanceM2 = dxM * dxM + dyM * dyM;
            if (distanceM2 <= radiusM * radiusM && slots[entry] != ownSlot) {
                foundSlots[count] = slots[entry];
                distancesM2[count++] = distanceM2;
            }
        }
        return count;
    }

    private void file(double nowS) {
        filedCount = 0;
        double topSpeedMps = 0;
        for (Track track : tracks) {
            if (track != null) {
                filedXM[track.slot] = track.antennaXM(nowS);
                filedYM[track.slot] = track.antennaYM(nowS);
                keys[filedCount++] = key(stripOf(filedYM[track.slot]), filedXM[track.slot]) | track.slot;
                topSpeedMps = Math.max(topSpeedMps, Math.abs(track.antennaXMps) + Math.abs(track.antennaYMps));
            }
        }
        Arrays.sort(keys, 0, filedCount);
        for (int entry = 0; entry < filedCount; entry++) {
            enter(entry, at((int) keys[entry] & ((1 << SLOT_BITS) - 1)));
        }
        entryCount = filedCount;
        lowestStrip = (int) (keys[0] >> (X_BITS + SLOT_BITS));
        highestStrip = (int) (keys[filedCount - 1] >> (X_BITS + SLOT_BITS));
        validUntilS = nowS + FILING_PERIOD_S;
        driftM = topSpeedMps * FILING_PERIOD_S + SPARE_DRIFT_M;
    }

    private boolean isNearFiling(Track track, double timeS) {
        return Math.abs(track.antennaXM(timeS) - filedXM[track.slot]) < driftM
                && Math.abs(track.antennaYM(timeS) - filedYM[track.slot]) < driftM;
    }

    private void addUnfiled(Track track) {
        if (entryCount - filedCount < MOST_UNFILED) {
            enter(entryCount++, track);
        } else {
            validUntilS = -1;
        }
    }

    private void enter(int entry, Track track) {
        entries[track.slot] = entry;
        slots[entry] = track.slot;
        lines[STRIDE * entry + X0] = track.antennaX0M;
        lines[STRIDE * entry + X_SPEED] = track.antennaXMps;
        lines[STRIDE * entry + Y0] = track.antennaY0M;
        lines[STRIDE * entry + Y_SPEED] = track.antennaYMps;
    }

    /** NaN is within no radius. */
    private void blank(int entry) {
        lines[STRIDE * entry + X0] = Double.NaN;
    }

    /** The first filed entry with at least this key, by a bisection with no branch to mispredict. */
    private int firstFrom(long key) {
        int low = 0;
        for (int span = filedCount; span > 0; span /= 2) {
            low += (span - span / 2) & (int) ((keys[low + span / 2] - key) >> (Long.SIZE - 1));
        }
        return low;
    }

    /** Strip 0 is centred on the x axis, so that a road along it lies in one strip. */
    private int stripOf(double yM) {
        return clamp(yM / stripM + 0.5, STRIP_BITS);
    }

    private static long key(int strip, double xM) {
        return (((long) strip << X_BITS) + clamp(xM, X_BITS) + (1 << (X_BITS - 1))) << SLOT_BITS;
    }

    /** Rounds down into a signed range. Anything beyond shares the outermost value, which is slow but still right. */
    private static int clamp(double value, int bits) {
        int limit = (1 << (bits - 1)) - 1;
        return Math.max(-limit, Math.min(limit, (int) Math.floor(value)));
    }
}
