package roadwave.phy.internal.access;

/** What the layer above offers at a {@link Port}. */
public interface Packet {
    /** The most that IEEE 802.11 carries in one frame, and so the limit under any technology. */
    int LARGEST_BYTES = 2304;

    /** Everything above LLC. */
    int sizeBytes();

    /** The share of its sender's power with which it goes on air. */
    default double powerShare() {
        return 1;
    }

    /** Its number among its sender's CAMs; negative for anything else. */
    default long sequence() {
        return -1;
    }
}
