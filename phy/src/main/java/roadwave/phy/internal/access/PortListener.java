package roadwave.phy.internal.access;

import roadwave.mobility.internal.Vehicle;

/** The layer above a {@link Port}. */
public interface PortListener {
    /** A broadcast, or a unicast to this station; never a duplicate. */
    void received(Packet packet, Vehicle sender, double powerMw, double sinr);

    void failed(Packet packet, Failure failure);
}
