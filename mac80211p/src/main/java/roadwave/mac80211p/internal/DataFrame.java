package roadwave.mac80211p.internal;

import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.medium.Burst;
import roadwave.phy.internal.medium.Frame;
import roadwave.phy.internal.medium.FrameFormat;

/**
 * A packet on its way. Retries send the same object again, which is how a receiver knows a duplicate.
 *
 * @param destinationId null for a broadcast
 */
record DataFrame(
        Vehicle sender,
        @Nullable String destinationId,
        Packet packet,
        int sizeBytes,
        FrameFormat format,
        @Nullable Burst burst)
        implements Frame {
    @Override
    public boolean isBroadcast() {
        return destinationId == null;
    }
}
