package roadwave.mac80211p.internal;

import java.util.List;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.PortListener;

/** Adds its station's id to one list for each reception, and each failure to another. */
record NotingListener(String id, List<String> heard, List<Failure> failures) implements PortListener {
    @Override
    public void received(Packet packet, Vehicle sender, double powerMw, double sinr) {
        heard.add(id);
    }

    @Override
    public void failed(Packet packet, Failure failure) {
        failures.add(failure);
    }
}
