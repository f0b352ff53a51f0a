package roadwave.facilities.internal.station;

import roadwave.facilities.Message;
import roadwave.mac80211p.AccessCategory;
import roadwave.phy.internal.access.Packet;

/** A message on its way, with the size and category that it had when it was sent. */
record Envelope(Message message, int sizeBytes, AccessCategory category, Runnable onFailure) implements Packet {
    Envelope(Message message, Runnable onFailure) {
        this(message, message.sizeBytes(), message.accessCategory(), onFailure);
    }

    Envelope {
        if (sizeBytes < 0 || sizeBytes > LARGEST_BYTES) {
            throw new IllegalArgumentException("a message has 0 to " + LARGEST_BYTES + " bytes, not " + sizeBytes);
        }
    }
}
