package roadwave.phy.internal.access;

import roadwave.phy.internal.Outcome;

/**
 * The outcomes of a packet or an emission, an entry for each radio and in any order. At a radio with no entry it was
 * {@link Outcome#BELOW_SENSITIVITY}. This is a view of the technology's own arrays, so nothing is copied.
 */
public final class Outcomes {
    private static final Outcome[] BY_ORDINAL = Outcome.values();

    private int[] slots = {};
    private byte[] ordinals = {};
    private int count;

    /** Shows the first {@code entries} of the radios' slots and of the ordinals of their outcomes. */
    public Outcomes show(int[] radioSlots, byte[] outcomeOrdinals, int entries) {
        slots = radioSlots;
        ordinals = outcomeOrdinals;
        count = entries;
        return this;
    }

    public int count() {
        return count;
    }

    public int slot(int entry) {
        return slots[entry];
    }

    public Outcome outcome(int entry) {
        return BY_ORDINAL[ordinals[entry]];
    }

    /** Puts the slots of those that have received into an array with room for all entries, and counts them. */
    public int listReceivers(int[] receiverSlots) {
        int listed = 0;
        for (int entry = 0; entry < count; entry++) {
            receiverSlots[listed] = slots[entry];
            listed += (ordinals[entry] - 1) >>> (Integer.SIZE - 1); // 1 for RECEIVED, whose ordinal is 0.
        }
        return listed;
    }
}
