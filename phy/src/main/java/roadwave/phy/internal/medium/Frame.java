package roadwave.phy.internal.medium;

import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.access.Packet;

/** What a MAC puts on air. */
public interface Frame {
    /** The whole MAC frame, headers and checksum included. */
    int sizeBytes();

    FrameFormat format();

    default double powerShare() {
        Packet carried = packet();
        return carried == null ? 1 : carried.powerShare();
    }

    default long airtimeNs() {
        return format().airtimeNs(sizeBytes());
    }

    /** Null unless the frame is a broadcast that goes on air several times. */
    default @Nullable Burst burst() {
        return null;
    }

    /** Null for a frame of the MAC's own. */
    default @Nullable Packet packet() {
        return null;
    }

    default boolean isBroadcast() {
        return false;
    }
}
