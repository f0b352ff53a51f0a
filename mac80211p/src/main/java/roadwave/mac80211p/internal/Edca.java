package roadwave.mac80211p.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Transceiver;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.medium.MediumListener;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.phy.internal.medium.Transmission;

/** The MACs of one run on their medium. A broadcast goes on air once, so the end of its frame settles it. */
final class Edca implements Access, MediumListener {
    private final Mac.Environment environment;
    private final RadioSettings radio;
    private AccessListener[] listeners = {};
    private int[] receiverSlots = {};

    Edca(Mac.Environment environment, RadioSettings radio) {
        this.environment = environment;
        this.radio = radio;
        environment.medium().addListener(this);
    }

    @Override
    public Port attach(Vehicle vehicle, PortListener listener) {
        VehicleType.Radio own = vehicle.type().radio();
        OfdmRate rate = OfdmRate.of("bitrate", own.bitrateBps().orElse(radio.bitrateBps()));
        return new Mac(environment, vehicle, own.txPowerDbm().orElse(radio.txPowerDbm()), rate, listener);
    }

    @Override
    public Transceiver transceiver(int slot) {
        return environment.medium().radio(slot);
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
        if (transmission.frame() instanceof DataFrame data && data.isBroadcast()) {
            settle(data.packet(), transmission.outcomes());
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
