package roadwave.phy.internal.channel;

import java.util.Arrays;

/** One radio's pairs. An entry is one word: the partner's slot, that of their last blocker, and their record. */
final class Partners {
    static final int RECORD_BITS = 28;
    /** Holds every slot of the largest fleet. */
    private static final int SLOT_BITS = 18;

    private static final int SLOT_MASK = (1 << SLOT_BITS) - 1;

    int size;
    private long[] entries = new long[4];

    int slot(int position) {
        return (int) (entries[position] >>> (SLOT_BITS + RECORD_BITS));
    }

    /** Only a hint: any slot will do. */
    int blocker(int position) {
        return (int) (entries[position] >>> RECORD_BITS) & SLOT_MASK;
    }

    int record(int position) {
        return (int) entries[position] & ((1 << RECORD_BITS) - 1);
    }

    void setBlocker(int position, int blocker) {
        entries[position] = entry(slot(position), blocker, record(position));
    }

    /** Returns the new entry's position. */
    int add(int slot, int record) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 4 + 4);
        }
        entries[size] = entry(slot, slot, record);
        return size++;
    }

    void removeAt(int position) {
        entries[position] = entries[--size];
    }

    void remove(int slot) {
        int position = 0;
        while (slot(position) != slot) {
            position++;
        }
        removeAt(position);
    }

    private static long entry(int slot, int blocker, int record) {
        return ((long) slot << SLOT_BITS | blocker) << RECORD_BITS | record;
    }
}
