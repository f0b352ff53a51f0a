package roadwave.phy.internal.access;

import java.util.Arrays;
import java.util.List;
import roadwave.phy.internal.Outcome;

/**
 * How one packet has fared at each radio over the times that it has been on air. A radio's entry is found by hashing its
 * slot, so the cost follows the packet's reach and not the size of the fleet.
 */
public final class Copies {
    /** Of two outcomes the later in this list stands: that of the copy which came nearer to being received. */
    private static final List<Outcome> BY_NEARNESS = List.of(
            Outcome.BELOW_SENSITIVITY,
            Outcome.NOISE,
            Outcome.RECEIVER_BUSY,
            Outcome.HALF_DUPLEX,
            Outcome.COLLISION,
            Outcome.FAULT,
            Outcome.RECEIVED);

    private static final int[] NEARNESS =
            Arrays.stream(Outcome.values()).mapToInt(BY_NEARNESS::indexOf).toArray();
    private static final int FIRST_CAPACITY = 16;

    private int count;
    private int[] slots = new int[FIRST_CAPACITY];
    private long[] keys = new long[FIRST_CAPACITY];
    private byte[] outcomes = new byte[FIRST_CAPACITY];
    private double[] sinrs = new double[FIRST_CAPACITY];
    private double[] snrs = new double[FIRST_CAPACITY];

    /** An entry plus one, or 0 where free. It is at most half full. */
    private int[] table = new int[2 * FIRST_CAPACITY];

    /** Finds or adds a radio's entry. It starts afresh if another vehicle, by its key, has taken over the slot. */
    public int entry(int slot, long vehicleKey) {
        if (count == slots.length) {
            grow();
        }
        int place = placeOf(slot);
        boolean isNew = table[place] == 0;
        if (isNew) {
            slots[count] = slot;
            table[place] = ++count;
        }
        int entry = table[place] - 1;
        if (isNew || keys[entry] != vehicleKey) {
            keys[entry] = vehicleKey;
            outcomes[entry] = (byte) Outcome.BELOW_SENSITIVITY.ordinal();
            sinrs[entry] = 0;
            snrs[entry] = 0;
        }
        return entry;
    }

    /** Adds a copy's linear SINR to those before it, and returns the sum. */
    public double addSinr(int entry, double sinr) {
        sinrs[entry] += sinr;
        return sinrs[entry];
    }

    /** As {@link #addSinr}, for what the copy would have had with no other signal on air. */
    public double addSnr(int entry, double snr) {
        snrs[entry] += snr;
        return snrs[entry];
    }

    /** Whether a copy has been decoded there. Faults are asked once for a packet, so their verdict stands. */
    public boolean isDecoded(int entry) {
        return NEARNESS[outcomes[entry]] >= NEARNESS[Outcome.FAULT.ordinal()];
    }

    public boolean isReceived(int entry) {
        return outcomes[entry] == Outcome.RECEIVED.ordinal();
    }

    public void note(int entry, Outcome outcome) {
        if (NEARNESS[outcome.ordinal()] > NEARNESS[outcomes[entry]]) {
            outcomes[entry] = (byte) outcome.ordinal();
        }
    }

    public Outcomes outcomes() {
        return new Outcomes().show(slots, outcomes, count);
    }

    private int placeOf(int slot) {
        int mask = table.length - 1;
        int place = slot & mask;
        while (table[place] != 0 && slots[table[place] - 1] != slot) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private void grow() {
        int capacity = 4 * slots.length;
        slots = Arrays.copyOf(slots, capacity);
        keys = Arrays.copyOf(keys, capacity);
        outcomes = Arrays.copyOf(outcomes, capacity);
        sinrs = Arrays.copyOf(sinrs, capacity);
        snrs = Arrays.copyOf(snrs, capacity);
        table = new int[2 * capacity];
        for (int entry = 0; entry < count; entry++) {
            table[placeOf(slots[entry])] = entry + 1;
        }
    }
}
