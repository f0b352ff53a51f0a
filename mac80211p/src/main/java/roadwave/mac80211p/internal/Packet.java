package roadwave.mac80211p.internal;

/** What the layer above hands to the MAC. */
public interface Packet {
    /** Everything above LLC. */
    int sizeBytes();
}
