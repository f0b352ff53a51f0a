package roadwave.mac80211p.internal;

/** The layer above a {@link Mac}. */
public interface MacListener {
    /** Why the MAC gave up on a packet. */
    enum Failure {
        QUEUE_FULL,
        UNACKNOWLEDGED,
        DEPARTED
    }

    /** A broadcast, or a unicast to this station that is not a duplicate. */
    void received(DataFrame frame, double powerMw, double sinr);

    void failed(Packet packet, Failure failure);
}
