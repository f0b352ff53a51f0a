package roadwave.phy.internal.access;

/** What the layer above offers at a {@link Port}. */
public interface Packet {
    /** The most that IEEE 802.11 carries in one frame, and so the limit under any technology. */
    int LARGEST_BYTES = 2304;

    /** Everything above LLC. */
    int sizeBytes();

    /** Its number among its sender's CAMs; negative for anything else. */
    default long sequence() {
        return -1;
    }
}
