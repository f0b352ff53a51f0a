package roadwave.mac80211p.internal;

import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.medium.Frame;

/**
 * A packet on its way. Retries send the same object again, which is how a receiver knows a duplicate.
 *
 * @param destinationId null for a broadcast
 */
record DataFrame(Vehicle sender, @Nullable String destinationId, Packet packet, int sizeBytes, OfdmRate rate)
        implements Frame {
    @Override
    public boolean isBroadcast() {
        return destinationId == null;
    }
}
