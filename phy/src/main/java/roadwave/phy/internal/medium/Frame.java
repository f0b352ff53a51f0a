package roadwave.phy.internal.medium;

import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Packet;

/** What a MAC puts on air. */
public interface Frame {
    /** The whole MAC frame, headers and checksum included. */
    int sizeBytes();

    OfdmRate rate();

    /** Null for a frame of the MAC's own. */
    default @Nullable Packet packet() {
        return null;
    }

    default boolean isBroadcast() {
        return false;
    }
}
