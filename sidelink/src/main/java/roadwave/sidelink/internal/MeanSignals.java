package roadwave.sidelink.internal;

import org.jspecify.annotations.Nullable;

/** What one radio has measured, folded over a period: the mean signal in each subchannel of each of its slots. */
final class MeanSignals {
    /** In place of a signal, where the radio was sending. No packed power is as high. */
    static final char UNMONITORED = Character.MAX_VALUE;

    private final long firstSlot;
    private final int periodSlots;
    private final int subchannels;

    // By slot of the period, and then by subchannel.
    private final float[] sumsMw;
    private final int[] counts;

    MeanSignals(long firstSlot, int periodSlots, int subchannels) {
        this.firstSlot = firstSlot;
        this.periodSlots = periodSlots;
        this.subchannels = subchannels;
        sumsMw = new float[periodSlots * subchannels];
        counts = new int[sumsMw.length];
    }

    /** Takes the packed signals of some slots of the period from a row. Without one, nobody sent in them. */
    void add(int offsetSlots, int slots, char @Nullable [] row, int from) {
        int first = offsetSlots * subchannels;
        for (int index = 0; index < slots * subchannels; index++) {
            char signal = row == null ? 0 : row[from + index];
            if (signal != UNMONITORED) {
                sumsMw[first + index] += SlotRing.unpackMw(signal);
                counts[first + index]++;
            }
        }
    }

    /** Summed over some subchannels of a slot from the first on; 0 if it was never monitored. */
    float overMw(long slot, int lowest, int width) {
        int first = (int) (slot - firstSlot) % periodSlots * subchannels + lowest;
        float sumMw = 0;
        for (int place = first; place < first + width; place++) {
            sumMw += sumsMw[place] / (float) Math.max(1, counts[place]);
        }
        return sumMw;
    }
}
