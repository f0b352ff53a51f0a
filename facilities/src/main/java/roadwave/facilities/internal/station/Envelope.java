package roadwave.facilities.internal.station;

import roadwave.facilities.Message;
import roadwave.mac80211p.AccessCategory;
import roadwave.phy.internal.access.Packet;

/** A message on its way, with the size and category that it had when it was sent. */
record Envelope(Message message, int sizeBytes, AccessCategory category, Runnable onFailure) implements Packet {
    /** A broadcast has nobody to tell of its failure, but a flood must know that it has lost a copy. */
    Envelope(Message message, Runnable onFailure) {
        this(
                message,
                message.sizeBytes(),
                message.accessCategory(),
                message instanceof Flood.Copy copy ? copy::end : onFailure);
    }

    Envelope {
        if (sizeBytes < 0 || sizeBytes > LARGEST_BYTES) {
            throw new IllegalArgumentException("a message has 0 to " + LARGEST_BYTES + " bytes, not " + sizeBytes);
        }
    }
}
