package roadwave.facilities.internal.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import roadwave.facilities.GeoBroadcast;
import roadwave.facilities.Message;
import roadwave.facilities.Reception;
import roadwave.facilities.internal.GeoPacket;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;

/**
 * Makes every station a forwarder of GeoBroadcasts, and hands their messages to applications. Stations start to listen
 * with the run's first such packet, since being handed broadcasts slows them.
 */
public final class GeoNetwork implements FleetListener, AccessListener {
    private final Network network;

    /** Of every station that is present. */
    private final Map<Vehicle, List<Consumer<Reception<Message>>>> handlers = new HashMap<>();

    private boolean isInUse;

    /** Create it before any vehicle enters. */
    public GeoNetwork(Network network, Fleet fleet) {
        this.network = network;
        fleet.addListener(this);
        network.access().addListener(this);
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            handlers.put(vehicle, new CopyOnWriteArrayList<>());
            if (isInUse) {
                listen(vehicle);
            }
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        handlers.remove(vehicle);
    }

    @Override
    public void delivered(Packet packet, int[] receiverSlots, int count) {
        if (packet instanceof Envelope envelope && envelope.message() instanceof Flood.Copy copy) {
            for (int receiver = 0; receiver < count; receiver++) {
                copy.flood()
                        .decodedBy(
                                network.access()
                                        .transceiver(receiverSlots[receiver])
                                        .vehicle(),
                                network.scheduler().nowNs());
            }
        }
    }

    @Override
    public void settled(Packet packet, Outcomes outcomes) {
        if (packet instanceof Envelope envelope && envelope.message() instanceof Flood.Copy copy) {
            copy.end();
            network.tell(listener -> listener.geoCopySent(copy.flood()));
        }
    }

    Network network() {
        return network;
    }

    GeoPacket send(Station source, String name, Message message, GeoBroadcast route) {
        var flood = new Flood(name, message, route, source);
        if (!isInUse) {
            isInUse = true;
            handlers.keySet().forEach(this::listen);
        }
        network.tell(listener -> listener.geoSent(flood));
        flood.start();
        return flood;
    }

    <M extends Message> void onMessage(Vehicle vehicle, Class<M> type, Consumer<Reception<M>> handler) {
        handlersOf(vehicle).add(arrived -> {
            if (type.isInstance(arrived.content())) {
                handler.accept(unwrapped(arrived, type.cast(arrived.content()), arrived.senderId()));
            }
        });
    }

    private void listen(Vehicle vehicle) {
        Station station = network.station(vehicle);
        station.onMessage(Flood.Copy.class, arrived -> receive(station, arrived));
    }

    private void receive(Station station, Reception<Flood.Copy> arrived) {
        Flood flood = arrived.content().flood();
        int hops = arrived.content().hops();
        if (flood.hear(station, hops, arrived.distanceM())) {
            network.tell(listener -> listener.geoArrived(flood, station.vehicle(), hops));
            Reception<Message> reception =
                    unwrapped(arrived, flood.message(), flood.source().id());
            handlersOf(station.vehicle()).forEach(handler -> handler.accept(reception));
        }
    }

    /** Those of a vehicle that has left are never called. */
    private List<Consumer<Reception<Message>>> handlersOf(Vehicle vehicle) {
        return handlers.getOrDefault(vehicle, new ArrayList<>());
    }

    private static <M> Reception<M> unwrapped(Reception<?> arrived, M content, String senderId) {
        return new Reception<>(
                content, senderId, arrived.timeS(), arrived.rxPowerDbm(), arrived.sinrDb(), arrived.distanceM());
    }
}
