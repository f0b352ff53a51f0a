package roadwave.mac80211p.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Combining;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Transceiver;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.medium.Burst;
import roadwave.phy.internal.medium.MediumListener;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.phy.internal.medium.Transmission;

/** The MACs of one run on their medium. The end of a broadcast's frame settles it, or that of its burst. */
final class Edca implements Access, MediumListener {
    private final Mac.Environment environment;
    private final RadioSettings radio;
    private final Function<Vehicle, Formats> formats;
    private AccessListener[] listeners = {};
    private int[] receiverSlots = {};

    Edca(Mac.Environment environment, RadioSettings radio, Function<Vehicle, Formats> formats) {
        this.environment = environment;
        this.radio = radio;
        this.formats = formats;
        environment.medium().addListener(this);
    }

    @Override
    public Port attach(Vehicle vehicle, PortListener listener) {
        double txPowerDbm = vehicle.type().radio().txPowerDbm().orElse(radio.txPowerDbm());
        return new Mac(environment, vehicle, txPowerDbm, formats.apply(vehicle), listener);
    }

    @Override
    public Transceiver transceiver(int slot) {
        return environment.medium().radio(slot);
    }

    @Override
    public void combine(Vehicle lead, List<Vehicle> antennas, Combining combining) {
        environment.medium().combine(lead, antennas, combining);
    }

    @Override
    public void addListener(AccessListener listener) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    @Override
    public void setFilter(FrameFilter filter) {
        environment.medium().setFilter(filter);
    }

    @Override
    public void frameStarted(Transmission transmission, Supplier<Links> links) {
        for (AccessListener listener : listeners) {
            listener.emissionStarted(transmission, links);
        }
    }

    @Override
    public void frameEnded(Transmission transmission) {
        for (AccessListener listener : listeners) {
            listener.emissionEnded(transmission);
        }
        if (transmission.frame() instanceof DataFrame data && data.isBroadcast() && data.burst() == null) {
            settle(data.packet(), transmission.outcomes());
        }
    }

    @Override
    public void copyDelivered(Burst burst, int[] slots, int count) {
        for (AccessListener listener : listeners) {
            listener.delivered(burst.packet(), slots, count);
        }
    }

    @Override
    public void burstEnded(Burst burst) {
        Outcomes outcomes = burst.outcomes();
        for (AccessListener listener : listeners) {
            listener.settled(burst.packet(), outcomes);
        }
    }

    private void settle(Packet packet, Outcomes outcomes) {
        if (receiverSlots.length < outcomes.count()) {
            receiverSlots = new int[2 * outcomes.count()];
        }
        int count = outcomes.listReceivers(receiverSlots);
        for (AccessListener listener : listeners) {
            listener.delivered(packet, receiverSlots, count);
            listener.settled(packet, outcomes);
        }
    }
}
