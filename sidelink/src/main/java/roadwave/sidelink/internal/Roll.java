package roadwave.sidelink.internal;

import java.util.Arrays;

/** The radios of a run, in arrays by their place in the fleet. */
final class Roll {
    private static final long NEVER = Long.MAX_VALUE;

    /** One that has left stays until its place is taken. */
    Terminal[] terminals = {};

    long[] keys = {};
    boolean[] wantBroadcasts = {};

    /** The first slot that a radio has heard from its start. */
    long[] firstSlots = {};

    /** The last slot in which it sent. */
    long[] sentSlots = {};

    private int count;

    /** One more than the highest place ever taken. */
    int count() {
        return count;
    }

    void add(Terminal terminal, long firstSlot) {
        int radio = terminal.vehicle().slot();
        if (radio >= terminals.length) {
            int before = terminals.length;
            terminals = Arrays.copyOf(terminals, 2 * radio + 2);
            keys = Arrays.copyOf(keys, terminals.length);
            wantBroadcasts = Arrays.copyOf(wantBroadcasts, terminals.length);
            firstSlots = Arrays.copyOf(firstSlots, terminals.length);
            Arrays.fill(firstSlots, before, terminals.length, NEVER);
            sentSlots = Arrays.copyOf(sentSlots, terminals.length);
        }
        count = Math.max(count, radio + 1);
        terminals[radio] = terminal;
        keys[radio] = terminal.vehicle().key();
        wantBroadcasts[radio] = true;
        firstSlots[radio] = firstSlot;
        sentSlots[radio] = -1;
    }

    void remove(int radio) {
        firstSlots[radio] = NEVER;
    }

    /** Whether the radio has been there for all of a slot that has just ended. */
    boolean wasPresent(int radio, long slot) {
        return firstSlots[radio] <= slot;
    }
}
