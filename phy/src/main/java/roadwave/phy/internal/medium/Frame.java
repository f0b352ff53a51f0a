package roadwave.phy.internal.medium;

import roadwave.phy.internal.OfdmRate;

/** What a MAC puts on air. */
public interface Frame {
    /** The whole MAC frame, headers and checksum included. */
    int sizeBytes();

    OfdmRate rate();

    default boolean isBroadcast() {
        return false;
    }
}
