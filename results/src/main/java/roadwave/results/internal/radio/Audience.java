package roadwave.results.internal.radio;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The radios around a sender at one moment, and their distance bins. */
final class Audience {
    private final double binWidthM;
    private final int lastBin;

    int count;
    int[] slots = new int[0];
    int[] bins = new int[0];

    // For a CAM's audience: the slots of those that have decoded it so far.
    int reachedCount;
    int[] reached = new int[0];

    Audience(MetricsSettings settings) {
        binWidthM = settings.binWidthM();
        lastBin = settings.binCount() - 1;
    }

    void addReached(int[] receiverSlots, int from, int to) {
        if (reached.length < reachedCount + to - from) {
            reached = Arrays.copyOf(reached, 2 * (reachedCount + to - from));
        }
        System.arraycopy(receiverSlots, from, reached, reachedCount, to - from);
        reachedCount += to - from;
    }

    boolean hasReached(int slot) {
        return Arrays.stream(reached, 0, reachedCount).anyMatch(other -> other == slot);
    }

    void retain(IntPredicate keepsSlot) {
        int kept = 0;
        for (int member = 0; member < count; member++) {
            if (keepsSlot.test(slots[member])) {
                slots[kept] = slots[member];
                bins[kept++] = bins[member];
            }
        }
        count = kept;
    }

    void fill(int[] memberSlots, double[] distancesM2, int members) {
        count = members;
        reachedCount = 0;
        if (slots.length < count) {
            slots = new int[count + count / 4];
            bins = new int[slots.length];
        }
        System.arraycopy(memberSlots, 0, slots, 0, count);
        for (int member = 0; member < count; member++) {
            bins[member] = Math.min(lastBin, (int) (Math.sqrt(distancesM2[member]) / binWidthM));
        }
    }
}
