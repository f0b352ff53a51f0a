package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.List;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;

/** What every radio has measured of the power in each subchannel: RSSI for step 5, and the busy ratio. */
final class Meters {
    private static final int RSSI_MEMORY_MS = 1000;
    private static final int BUSY_MEMORY_MS = 100;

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
        signals = new SlotRing(pool.grid().slotsIn(RSSI_MEMORY_MS) + 1);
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
        char[] row = pool.rules.ranksByRssi() && pool.settings.sensing() ? keepSignals(slot, levelsMw) : null;
        for (Transmission transmission : transmissions) {
            int radio = transmission.sender().slot();
            counts[radio] = (char) transmission.message.width;
            if (row != null) {
                row[radio * subchannels] = UNMONITORED;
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
        int first = radio * subchannels;
        int monitored = 0;
        Arrays.fill(signalsMw, 0);
        for (long past = slot - ((slot - nowSlot) / stepSlots + 1) * stepSlots; past >= oldest; past -= stepSlots) {
            char[] row = signals.find(past, first + subchannels);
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
        int length = roll.count() * subchannels;
        char[] row = signals.open(slot, length);
        for (int place = 0; place < length; place++) {
            row[place] = (char) (SlotRing.pack(levelsMw[place]) * (1 - FastMath.isUnder(levelsMw[place], floorMw)));
        }
        return row;
    }
}
