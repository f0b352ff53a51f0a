package roadwave.results.internal.radio;

import java.util.Arrays;
import roadwave.mobility.internal.Vehicle;

/** The pairs of one sender: every radio that is in its range, or lately was or heard it. */
final class Listeners {
    final Vehicle sender;
    long surveyedNs;
    long settledSequence = -1;

    int size;
    // The survey reads only these two, and so touches a pair's object only when something has changed.
    int[] slots = new int[4];
    int[] bins = new int[4];
    PairAge[] pairs = new PairAge[4];

    Listeners(Vehicle sender, long nowNs) {
        this.sender = sender;
        surveyedNs = nowNs;
    }

    /** Adds a pair as out of range, and returns its position. */
    int add(PairAge pair) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size + size / 4 + 4);
            bins = Arrays.copyOf(bins, slots.length);
            pairs = Arrays.copyOf(pairs, slots.length);
        }
        slots[size] = pair.receiver.slot();
        bins[size] = PairAge.OUT_OF_RANGE;
        pairs[size] = pair;
        return size++;
    }

    /** Fills the place with the last pair. */
    void removeAt(int position) {
        size--;
        slots[position] = slots[size];
        bins[position] = bins[size];
        pairs[position] = pairs[size];
    }
}
