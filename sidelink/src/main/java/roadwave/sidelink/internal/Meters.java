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
        busyMw = Math.max(floorMw, Pool.BUSY_MW - pool.noiseMw());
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
        countBusy(slot, levelsMw, counts);
        char[] row = pool.rules.isLte() && pool.settings.sensing() ? keepSignals(slot, levelsMw) : null;
        for (Transmission transmission : transmissions) {
            int radio = transmission.sender().slot();
            busyTotals[radio] += roll.wasPresent(radio, slot) ? transmission.message.width - counts[radio] : 0;
            counts[radio] = (char) transmission.message.width;
            if (row != null) {
                Arrays.fill(row, placeOf(radio, slot), placeOf(radio, slot) + subchannels, MeanSignals.UNMONITORED);
            }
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

    /** Step 5: each subchannel's mean signal in the slots that lie whole periods before those from now on. */
    MeanSignals read(int radio, long nowSlot) {
        int stepSlots = Math.min(pool.timing().periodSlots(), pool.grid().slotsIn(Timing.USUAL_PERIOD_MS));
        long oldest = Math.max(roll.firstSlots[radio], nowSlot - pool.grid().slotsIn(RSSI_MEMORY_MS));
        var means = new MeanSignals(nowSlot, stepSlots, subchannels);
        for (long start = nowSlot - stepSlots; start + stepSlots > oldest; start -= stepSlots) {
            long slot = Math.max(start, oldest);
            while (slot < start + stepSlots) {
                long end = Math.min(start + stepSlots, (slot / SLOTS_PER_ROW + 1) * SLOTS_PER_ROW);
                char[] row = signals.find(slot / SLOTS_PER_ROW, placeOf(radio + 1, 0));
                means.add((int) (slot - start), (int) (end - slot), row, placeOf(radio, slot));
                slot = end;
            }
        }
        return means;
    }

    private void countBusy(long slot, double[] levelsMw, char[] counts) {
        int place = 0;
        for (int radio = 0; radio < roll.count(); radio++) {
            int busy = 0;
            for (int end = place + subchannels; place < end; place++) {
                busy += FastMath.isUnder(busyMw, levelsMw[place]);
            }
            counts[radio] = (char) busy;
            busyTotals[radio] += roll.wasPresent(radio, slot) ? busy : 0;
        }
    }

    private char[] keepSignals(long slot, double[] levelsMw) {
        int radios = roll.count();
        char[] row = signals.open(slot / SLOTS_PER_ROW, placeOf(radios, 0));
        for (int subchannel = 0; subchannel < subchannels; subchannel++) {
            int place = placeOf(0, slot) + subchannel;
            for (int level = subchannel; level < radios * subchannels; level += subchannels) {
                double levelMw = levelsMw[level];
                row[place] = (char) (SlotRing.pack(levelMw) * (1 - FastMath.isUnder(levelMw, floorMw)));
                place += SLOTS_PER_ROW * subchannels;
            }
        }
        return row;
    }

    private int placeOf(int radio, long slot) {
        return (radio * SLOTS_PER_ROW + ((int) slot & (SLOTS_PER_ROW - 1))) * subchannels;
    }
}
