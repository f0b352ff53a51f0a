package roadwave.phy.internal.medium;

import java.util.Arrays;
import roadwave.phy.internal.Decibels;

/**
 * The time that ETSI's busy ratio counts at each radio, by slot: while it sends, and while the total power reaches
 * {@link RadioSettings#ETSI_BUSY_DBM}. Unlike carrier sense, it depends on no setting of the receiver.
 */
final class ChannelLoad {
    static final double THRESHOLD_MW = Decibels.toRatio(RadioSettings.ETSI_BUSY_DBM);

    private boolean[] loaded = new boolean[0];
    /** The ends of all loaded spells, less their starts. */
    private long[] balancesNs = new long[0];

    void reset(int slot) {
        if (slot >= loaded.length) {
            loaded = Arrays.copyOf(loaded, 2 * slot + 2);
            balancesNs = Arrays.copyOf(balancesNs, loaded.length);
        }
        loaded[slot] = false;
        balancesNs[slot] = 0;
    }

    boolean isLoaded(int slot) {
        return loaded[slot];
    }

    void set(int slot, boolean isLoaded, long nowNs) {
        if (loaded[slot] != isLoaded) {
            loaded[slot] = isLoaded;
            balancesNs[slot] += isLoaded ? -nowNs : nowNs;
        }
    }

    long loadedNs(int slot, long nowNs) {
        return balancesNs[slot] + (loaded[slot] ? nowNs : 0);
    }
}
