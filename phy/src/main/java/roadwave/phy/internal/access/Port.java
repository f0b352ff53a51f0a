package roadwave.phy.internal.access;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One station's way onto the channel. */
public interface Port {
    /** Queues a packet, for all if {@code destinationId} is null. It may fail before this returns. */
    void offer(Packet packet, @Nullable String destinationId, Priority priority);

    /**
     * Lets a broadcast take the place of one that has not been on air yet, and says whether it has. The listener is not told
     * of the one that goes.
     */
    default boolean replace(Packet waiting, Packet newer) {
        return false;
    }

    /** Says that a CAM will be offered at this time, so that work can start on it. It changes no result. */
    default void expectCam(long sequence, long offeredNs) {}

    /** For how long a broadcast of this size would take up the channel. */
    long airtimeNs(int payloadBytes);

    /** Likewise for one attempt at a unicast. */
    default long unicastAirtimeNs(int payloadBytes) {
        return airtimeNs(payloadBytes);
    }

    /**
     * Empty where the technology acknowledges and repeats unicasts by itself. Otherwise the longest time from an offer to
     * the end of its last emission: a unicast then reaches its addressee at most once, and the sender is not told.
     */
    default OptionalLong unacknowledgedWaitNs() {
        return OptionalLong.empty();
    }

    /** Whether the listener must be handed broadcasts. Most need not, and theirs count as received all the same. */
    void wantBroadcasts(boolean want);

    Transceiver transceiver();

    /** Leaves the channel for good, and fails every waiting packet. What is on air runs to its end. */
    void shutDown();
}
