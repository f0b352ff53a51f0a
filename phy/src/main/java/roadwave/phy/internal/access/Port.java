package roadwave.phy.internal.access;

import org.jspecify.annotations.Nullable;

/** One station's way onto the channel. */
public interface Port {
    /** Queues a packet, for all if {@code destinationId} is null. */
    void offer(Packet packet, @Nullable String destinationId, Priority priority);

    /** Says that a CAM will be offered at this time, so that work can start on it. It changes no result. */
    default void expectCam(long sequence, long offeredNs) {}

    /** For how long a packet of this size would take up the channel. */
    long airtimeNs(int payloadBytes);

    /** Whether the listener must be handed broadcasts. Most need not, and theirs count as received all the same. */
    void wantBroadcasts(boolean want);

    Transceiver transceiver();

    /** Leaves the channel for good, and fails every waiting packet. What is on air runs to its end. */
    void shutDown();
}
