package roadwave.sidelink.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row of numbers for each of the latest slots. One slot's numbers for all radios lie together, since they are written
 * together and far more often than they are read. A row costs nothing until it is written, and reads as zeros.
 */
final class SlotRing {
    private static final char[] EMPTY = {};

    /** A power is the leading 16 bits of a float after its sign, which keeps it within 0.02 dB and keeps its order. */
    private static final int DROPPED_BITS = 15;

    private final char[][] rows;
    private final long[] slots;

    SlotRing(int slotCount) {
        // A power of two, so that a mask finds a slot's row.
        rows = new char[Integer.highestOneBit(2 * slotCount - 1)][];
        Arrays.fill(rows, EMPTY);
        slots = new long[rows.length];
    }

    static char pack(double powerMw) {
        return (char) (Float.floatToRawIntBits((float) powerMw) >>> DROPPED_BITS);
    }

    static float unpackMw(char packed) {
        return Float.intBitsToFloat(packed << DROPPED_BITS);
    }

    /** A slot's row, to write in. It takes the place of the row that is a whole ring older. */
    char[] open(long slot, int length) {
        int place = (int) slot & (rows.length - 1);
        if (slots[place] != slot) {
            slots[place] = slot;
            Arrays.fill(rows[place], (char) 0);
        }
        if (rows[place].length < length) {
            rows[place] = Arrays.copyOf(rows[place], length);
        }
        return rows[place];
    }

    /** A slot's row, if it has at least this length. Otherwise nothing was written there. */
    char @Nullable [] find(long slot, int length) {
        int place = (int) slot & (rows.length - 1);
        return slots[place] == slot && rows[place].length >= length ? rows[place] : null;
    }
}
