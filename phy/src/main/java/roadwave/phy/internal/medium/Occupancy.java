package roadwave.phy.internal.medium;

import java.util.Arrays;

/**
 * What keeps each radio busy, and for how long it has been, by slot. Carrier sense counts while it sends, is locked on to
 * a frame or senses power. ETSI's busy ratio counts while it sends or the power reaches a level that no setting changes.
 */
final class Occupancy {
    static final int SENDING = 1;
    static final int LOCKED = 2;
    static final int SENSING = 4;
    static final int LOADED = 8;

    /** Its MAC wants to hear when carrier sense changes. */
    static final int WATCHED = 16;

    private static final int BUSY = SENDING | LOCKED | SENSING;
    private static final int ETSI_BUSY = SENDING | LOADED;

    private static final int FLAGS = 0;
    private static final int IDLE_SINCE_NS = 1;

    /** The ends of all spells, less their starts. */
    private static final int BUSY_BALANCE_NS = 2;

    private static final int ETSI_BALANCE_NS = 3;
    private static final int STRIDE = 4;

    private long[] words = new long[0];

    void reset(int slot, long nowNs) {
        if (STRIDE * slot >= words.length) {
            words = Arrays.copyOf(words, STRIDE * (2 * slot + 2));
        }
        Arrays.fill(words, STRIDE * slot, STRIDE * (slot + 1), 0);
        words[STRIDE * slot + IDLE_SINCE_NS] = nowNs;
    }

    int flags(int slot) {
        return (int) words[STRIDE * slot + FLAGS];
    }

    boolean isBusy(int slot) {
        return (flags(slot) & BUSY) != 0;
    }

    long idleSinceNs(int slot) {
        return words[STRIDE * slot + IDLE_SINCE_NS];
    }

    long busyNs(int slot, long nowNs) {
        return words[STRIDE * slot + BUSY_BALANCE_NS] + (nowNs & maskOf(flags(slot) & BUSY));
    }

    long etsiBusyNs(int slot, long nowNs) {
        return words[STRIDE * slot + ETSI_BALANCE_NS] + (nowNs & maskOf(flags(slot) & ETSI_BUSY));
    }

    void watch(int slot, boolean watch) {
        words[STRIDE * slot + FLAGS] = (flags(slot) & ~WATCHED) | (watch ? WATCHED : 0);
    }

    /**
     * Sets the flags, and returns whether the radio's MAC must be told. Whether a spell starts or ends is a toss of a coin,
     * so masks stand in for branches.
     */
    boolean set(int slot, int flags, long nowNs) {
        long[] all = words;
        int own = STRIDE * slot;
        int before = (int) all[own + FLAGS];
        long wasBusy = maskOf(before & BUSY);
        long isBusy = maskOf(flags & BUSY);
        all[own + FLAGS] = flags;
        all[own + IDLE_SINCE_NS] += (nowNs - all[own + IDLE_SINCE_NS]) & wasBusy;
        all[own + BUSY_BALANCE_NS] += (isBusy - wasBusy) * nowNs;
        all[own + ETSI_BALANCE_NS] += (maskOf(flags & ETSI_BUSY) - maskOf(before & ETSI_BUSY)) * nowNs;
        return (flags & WATCHED & (wasBusy ^ isBusy)) != 0;
    }

    /** -1 if any flag is set, else 0. */
    private static long maskOf(int flags) {
        return -(long) flags >> (Long.SIZE - 1);
    }
}
