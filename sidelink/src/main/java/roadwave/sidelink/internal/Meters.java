package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.List;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;

/** What every radio has measured of the power in each subchannel: RSSI for step 5, and the busy ratio. */
final class Meters {
    private static final int RSSI_MEMORY_MS = 1000;
    private static final int BUSY_MEMORY_MS = 100;

    /** The signals of so many slots share a row, by radio, so that a selection does not miss the cache for each slot. */
    private static final int SLOTS_PER_ROW = 16;

    /** No packed power is as high. */
    private static final char UNMONITORED = Character.MAX_VALUE;

    private final Pool pool;
    private final Roll roll;
    private final int subchannels;
    private final double floorMw;

    /** Of signal alone. */
    private final double busyMw;

    /** Without the noise, which is the same everywhere and would round the faint signals away. */
    private final SlotRing signals;

    private final SlotRing busyCounts;

    /** By radio: in subchannels times slots. */
    private long[] busyTotals = {};

    Meters(Pool pool, Roll roll) {
        this.pool = pool;
        this.roll = roll;
        subchannels = pool.grid().subchannels();
        floorMw = Decibels.toRatio(pool.settings.sensingFloorDbm().orElse(Double.NEGATIVE_INFINITY));
        busyMw = Math.max(floorMw, Decibels.toRatio(Pool.BUSY_DBM) - pool.noiseMw());
        signals = new SlotRing(pool.grid().slotsIn(RSSI_MEMORY_MS) / SLOTS_PER_ROW + 2);
        busyCounts = new SlotRing(pool.grid().slotsIn(BUSY_MEMORY_MS) + 1);
    }

    void reset(int radio) {
        if (radio >= busyTotals.length) {
            busyTotals = Arrays.copyOf(busyTotals, 2 * radio + 2);
        }
        busyTotals[radio] = 0;
    }

    /** At the end of a slot. A sender senses nothing, and counts its own subchannels as busy. */
    void measure(long slot, double[] levelsMw, List<Transmission> transmissions) {
        char[] counts = busyCounts.open(slot, roll.count());
        countBusy(levelsMw, counts);
        char[] row = pool.rules.isLte() && pool.settings.sensing() ? keepSignals(slot, levelsMw) : null;
        for (Transmission transmission : transmissions) {
            int radio = transmission.sender().slot();
            counts[radio] = (char) transmission.message.width;
            if (row != null) {
                row[placeOf(radio, slot)] = UNMONITORED;
            }
        }
        for (int radio = 0; radio < roll.count(); radio++) {
            busyTotals[radio] += roll.wasPresent(radio, slot) ? counts[radio] : 0;
        }
    }

    /** The time for which the radio has been present, weighted by the share of subchannels that were busy. */
    long busyNs(int radio, long presentNs) {
        return pool.isBusyWithNoise()
                ? presentNs
                : busyTotals[radio] * pool.grid().slotNs() / subchannels;
    }

    /** CBR: over the last 100 ms, or as much of them as the radio has seen. */
    double busyRatio(int radio, long nowSlot) {
        long from = Math.max(roll.firstSlots[radio], nowSlot - pool.grid().slotsIn(BUSY_MEMORY_MS));
        double busy = 0;
        for (long slot = from; slot < nowSlot; slot++) {
            char[] counts = busyCounts.find(slot, radio + 1);
            busy += counts == null ? 0 : counts[radio];
        }
        return pool.isBusyWithNoise() ? 1 : busy / (double) Math.max(1, (nowSlot - from) * subchannels);
    }

    /** Step 5: puts down each subchannel's mean signal in the slots that lie whole periods before the given one. */
    void read(int radio, long slot, long nowSlot, float[] signalsMw) {
        int stepSlots = Math.min(pool.timing().periodSlots(), pool.grid().slotsIn(Timing.USUAL_PERIOD_MS));
        long oldest = Math.max(roll.firstSlots[radio], nowSlot - pool.grid().slotsIn(RSSI_MEMORY_MS));
        int monitored = 0;
        Arrays.fill(signalsMw, 0);
        for (long past = slot - ((slot - nowSlot) / stepSlots + 1) * stepSlots; past >= oldest; past -= stepSlots) {
            int first = placeOf(radio, past);
            char[] row = signals.find(past / SLOTS_PER_ROW, first + subchannels);
            if (row == null) {
                monitored++;
            } else if (row[first] != UNMONITORED) {
                monitored++;
                for (int subchannel = 0; subchannel < subchannels; subchannel++) {
                    signalsMw[subchannel] += SlotRing.unpackMw(row[first + subchannel]);
                }
            }
        }
        for (int subchannel = 0; monitored > 0 && subchannel < subchannels; subchannel++) {
            signalsMw[subchannel] /= (float) monitored;
        }
    }

    private void countBusy(double[] levelsMw, char[] counts) {
        for (int radio = 0; radio < roll.count(); radio++) {
            int busy = 0;
            for (int place = radio * subchannels; place < (radio + 1) * subchannels; place++) {
                busy += FastMath.isUnder(busyMw, levelsMw[place]);
            }
            counts[radio] = (char) busy;
        }
    }

    private char[] keepSignals(long slot, double[] levelsMw) {
        char[] row = signals.open(slot / SLOTS_PER_ROW, placeOf(roll.count(), 0));
        for (int radio = 0; radio < roll.count(); radio++) {
            int first = placeOf(radio, slot);
            for (int subchannel = 0; subchannel < subchannels; subchannel++) {
                double levelMw = levelsMw[radio * subchannels + subchannel];
                row[first + subchannel] = (char) (SlotRing.pack(levelMw) * (1 - FastMath.isUnder(levelMw, floorMw)));
            }
        }
        return row;
    }

    private int placeOf(int radio, long slot) {
        return (radio * SLOTS_PER_ROW + ((int) slot & (SLOTS_PER_ROW - 1))) * subchannels;
    }
}
