package roadwave.results.internal.radio;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.Vehicle;

/** The pairs of one sender, as parallel arrays: every radio that is in its range, or lately was or heard it. */
final class Listeners {
    static final int OUT_OF_RANGE = -1;

    final Vehicle sender;
    final CamFates fates = new CamFates();
    long surveyedNs;
    /** The newest CAM that has reached anyone. */
    long deliveredSequence = -1;

    int size;
    int[] slots = new int[4];
    int[] bins = new int[4];
    Tooth[] teeth = new Tooth[4];
    Vehicle[] receivers = new Vehicle[4];
    private final @Nullable PairLog pairLog;
    /** Empty unless pairs are logged. */
    private PairLog.Totals[] totals;

    Listeners(Vehicle sender, long nowNs, @Nullable PairLog pairLog) {
        this.sender = sender;
        this.pairLog = pairLog;
        surveyedNs = nowNs;
        totals = new PairLog.Totals[pairLog == null ? 0 : slots.length];
    }

    /** Adds a pair as out of range, and returns its position. */
    int add(Vehicle receiver, Tooth unheard) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size + size / 2);
            bins = Arrays.copyOf(bins, slots.length);
            teeth = Arrays.copyOf(teeth, slots.length);
            receivers = Arrays.copyOf(receivers, slots.length);
            totals = Arrays.copyOf(totals, pairLog == null ? 0 : slots.length);
        }
        slots[size] = receiver.slot();
        bins[size] = OUT_OF_RANGE;
        teeth[size] = unheard;
        receivers[size] = receiver;
        if (pairLog != null) {
            totals[size] = new PairLog.Totals();
        }
        return size++;
    }

    void log(int position, AgeLedger.Entry entry) {
        if (pairLog != null) {
            totals[position].add(entry);
        }
    }

    void logReception(int position) {
        if (pairLog != null) {
            totals[position].addReception();
        }
    }

    /** Fills the place with the last pair. */
    void removeAt(int position) {
        size--;
        if (pairLog != null) {
            pairLog.add(sender, receivers[position], totals[position]);
            totals[position] = totals[size];
        }
        slots[position] = slots[size];
        bins[position] = bins[size];
        teeth[position] = teeth[size];
        receivers[position] = receivers[size];
    }
}
