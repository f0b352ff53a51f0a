package roadwave.facilities.internal.station;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.facilities.Message;
import roadwave.facilities.Neighbour;
import roadwave.facilities.Reception;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.RelayReport;
import roadwave.facilities.internal.StationClock;
import roadwave.facilities.internal.cam.CamService;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.dcc.Gatekeeper;
import roadwave.facilities.internal.relay.Relayer;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.access.Transceiver;

/** The facilities of one radio: it sends CAMs and messages, and hands what arrives to those who asked for it. */
public final class Station implements PortListener, CamService.Outlet, Relayer.Outlet {
    private final Network network;
    private final Vehicle vehicle;
    private final StationClock clock;
    private final Port port;
    private final Gatekeeper gatekeeper;
    private final CamService cams;
    private final List<Consumer<Reception<VehicleState>>> camHandlers = new CopyOnWriteArrayList<>();
    private final List<Consumer<Cam>> wholeCamHandlers = new CopyOnWriteArrayList<>();
    private final List<Consumer<Reception<Message>>> messageHandlers = new CopyOnWriteArrayList<>();
    private @Nullable NeighbourTable neighbours;
    private @Nullable Relayer relayer;

    /** Kept only where a newer one may replace it. */
    private @Nullable Cam lastCam;

    /** How a packet came in. */
    private record Arrival(Vehicle sender, double powerMw, double sinr, double distanceM) {}

    Station(Network network, Vehicle vehicle) {
        this.network = network;
        this.vehicle = vehicle;
        Network.Settings settings = network.settings();
        clock = new StationClock(network.scheduler(), vehicle);
        port = network.access().attach(vehicle, this);
        port.wantBroadcasts(network.faults().canDelay());
        gatekeeper = new Gatekeeper(
                settings.dcc(), clock, port.transceiver(), network.streams().stream("dcc", vehicle.id()));
        cams = new CamService(settings.cam(), clock, gatekeeper, network.streams(), this);
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public StationClock clock() {
        return clock;
    }

    /** The table is kept from the first call on: most stations have nobody who reads it. */
    @Override
    public Map<String, Neighbour> neighbours() {
        if (neighbours == null) {
            neighbours = new NeighbourTable();
            port.wantBroadcasts(true);
        }
        return neighbours.byId();
    }

    public void onCam(Consumer<Reception<VehicleState>> handler) {
        camHandlers.add(handler);
        port.wantBroadcasts(true);
    }

    /** For a platoon's members, who read more of a CAM than applications do. */
    public void onWholeCam(Consumer<Cam> handler) {
        wholeCamHandlers.add(handler);
        port.wantBroadcasts(true);
    }

    public <M extends Message> void onMessage(Class<M> type, Consumer<Reception<M>> handler) {
        port.wantBroadcasts(true);
        messageHandlers.add(arrived -> {
            if (type.isInstance(arrived.content())) {
                handler.accept(new Reception<>(
                        type.cast(arrived.content()),
                        arrived.senderId(),
                        arrived.timeS(),
                        arrived.rxPowerDbm(),
                        arrived.sinrDb(),
                        arrived.distanceM()));
            }
        });
    }

    public void broadcast(Message message) {
        send(new Envelope(message, () -> {}), null);
    }

    /** {@code onFailure} runs, as an event of its own, if the message is dropped or never acknowledged. */
    public void unicast(String receiverId, Message message, Runnable onFailure) {
        var envelope = new Envelope(message, onFailure);
        OptionalLong waitNs = port.unacknowledgedWaitNs();
        if (waitNs.isPresent()) {
            new Transfer(
                            this,
                            receiverId,
                            envelope,
                            waitNs.getAsLong(),
                            network.settings().unicastRetries())
                    .attempt();
        } else {
            send(envelope, receiverId);
        }
    }

    /** For a protocol with answers and repeats of its own: the station adds none to what the technology does. */
    public void plainUnicast(String receiverId, Message message) {
        send(new Envelope(message, () -> {}), receiverId);
    }

    /**
     * Slotted beaconing: periodic CAMs follow each CAM of the leader by {@code index/size} of a period. A later call
     * replaces this one, and an index of 0 ends it.
     */
    public void slotCamsAfter(String leaderId, int index, int size) {
        if (!cams.isSlotted()) {
            onWholeCam(cam -> cams.heardFrom(cam.sender().id()));
        }
        cams.slotAfter(leaderId, (double) index / size);
    }

    /** Takes part in relaying from now on. The pilot may come to share a platoon with the given ids. */
    public void relay(PilotStatus pilot, Set<String> memberIds, Relayer.Settings settings) {
        relayer = new Relayer(pilot, memberIds, settings, clock, this);
        port.wantBroadcasts(true);
        network.tell(listener -> listener.startsRelaying(pilot));
    }

    @Override
    public @Nullable RelayReport relayReport() {
        return relayer == null ? null : relayer.report();
    }

    @Override
    public boolean awaitGate(Runnable sender) {
        return gatekeeper.offer(sender);
    }

    @Override
    public void forward(CamCopy copy) {
        release(copy, null, network.settings().camCategory());
    }

    @Override
    public void received(Packet packet, Vehicle sender, double powerMw, double sinr) {
        if (packet instanceof Transfer.Acknowledgement answer) {
            answer.attempt().transfer().end();
        } else if (packet instanceof Transfer.Attempt attempt) {
            acknowledge(attempt, sender);
            if (attempt.transfer().arrive()) {
                deliverAfterFaults(attempt.transfer().envelope(), sender, powerMw, sinr);
            }
        } else {
            deliverAfterFaults(packet, sender, powerMw, sinr);
        }
    }

    @Override
    public void failed(Packet packet, Failure failure) {
        if (packet instanceof Cam cam) {
            network.tell(listener -> listener.camDropped(cam, causeOf(failure)));
        } else if (packet instanceof CamCopy copy) {
            network.tell(listener -> listener.copyDropped(copy));
        } else if (packet instanceof Transfer.Attempt attempt) {
            attempt.transfer().fail(failure);
        } else if (packet instanceof Envelope envelope && failure != Failure.DEPARTED) {
            network.tell(listener -> listener.messageFailed(vehicle, failure));
            clock.timer("message failed", envelope.onFailure()).startAfter(0);
        }
    }

    @Override
    public long airtimeNs(int sizeBytes) {
        return port.airtimeNs(sizeBytes);
    }

    @Override
    public Transceiver transceiver() {
        return port.transceiver();
    }

    @Override
    public void expect(long sequence, long generatedNs) {
        port.expectCam(sequence, generatedNs);
    }

    @Override
    public void send(Cam cam) {
        network.tell(listener -> listener.camGenerated(cam));
        Cam before = lastCam;
        lastCam = network.settings().cam().queue() == CamSettings.Queue.NEWEST ? cam : null;
        if (before != null && port.replace(before, cam)) {
            failed(before, Failure.QUEUE_FULL);
        } else {
            port.offer(cam, null, priorityOf(network.settings().camCategory()));
        }
    }

    boolean hasCopyOf(Cam cam) {
        return relayer != null && relayer.hasCopyOf(cam);
    }

    void startCams() {
        cams.start();
    }

    void shutDown() {
        port.shutDown();
    }

    /** Runs the sender when congestion control lets the message pass; false if too many are waiting already. */
    boolean passGate(Envelope envelope, Runnable sender) {
        return envelope.category() == AccessCategory.VOICE ? gatekeeper.offerUrgent(sender) : gatekeeper.offer(sender);
    }

    void release(Packet packet, @Nullable String receiverId, AccessCategory category) {
        if (vehicle.isPresent()) {
            gatekeeper.released(
                    receiverId == null ? airtimeNs(packet.sizeBytes()) : port.unicastAirtimeNs(packet.sizeBytes()));
            port.offer(packet, receiverId, priorityOf(category));
        }
    }

    private void send(Envelope envelope, @Nullable String receiverId) {
        if (!passGate(envelope, () -> release(envelope, receiverId, envelope.category()))) {
            failed(envelope, Failure.QUEUE_FULL);
        }
    }

    /** As in IEEE 802.11, neither the gate nor a fault's delay holds an acknowledgement back. */
    private void acknowledge(Transfer.Attempt attempt, Vehicle sender) {
        if (vehicle.isPresent() && !network.isClosed()) {
            port.offer(
                    new Transfer.Acknowledgement(attempt),
                    sender.id(),
                    priorityOf(attempt.transfer().envelope().category()));
        }
    }

    private void deliverAfterFaults(Packet packet, Vehicle sender, double powerMw, double sinr) {
        boolean needsDistance = !camHandlers.isEmpty()
                || !(packet instanceof Cam)
                || network.faults().canDelay();
        var arrival = new Arrival(
                sender, powerMw, sinr, needsDistance ? vehicle.antennaDistanceM(sender, clock.nowNs()) : Double.NaN);
        long delayNs = network.faults().delayNs(sender, vehicle);
        if (delayNs == 0) {
            deliver(packet, arrival);
        } else {
            if (packet instanceof Cam cam) {
                network.tell(listener -> listener.camDelayed(cam, vehicle, clock.nowNs() + delayNs));
            }
            clock.timer("delayed delivery", () -> deliver(packet, arrival)).startAfter(delayNs);
        }
    }

    private static Outcome causeOf(Failure failure) {
        return switch (failure) {
            case QUEUE_FULL -> Outcome.QUEUE_DROP;
            case DEPARTED -> Outcome.DEPARTED;
            case CONGESTION_CONTROL -> Outcome.CONGESTION_CONTROL;
            case UNACKNOWLEDGED -> throw new IllegalArgumentException("nobody acknowledges a CAM");
        };
    }

    private static Priority priorityOf(AccessCategory category) {
        return switch (category) {
            case VOICE -> Priority.HIGHEST;
            case VIDEO -> Priority.HIGH;
            case BEST_EFFORT -> Priority.NORMAL;
            case BACKGROUND -> Priority.LOW;
        };
    }

    private void deliver(Packet packet, Arrival arrival) {
        if (network.isClosed()) {
            return;
        }
        if (packet instanceof Cam cam) {
            if (relayer != null) {
                relayer.heard(cam, arrival.powerMw());
            }
            network.handedOver(cam, vehicle);
            if (!hasCopyOf(cam)) {
                take(cam, arrival);
            }
        } else if (packet instanceof CamCopy copy) {
            if (relayer != null && relayer.take(copy)) {
                network.relayed(copy, vehicle);
                take(
                        copy.original(),
                        new Arrival(copy.original().sender(), arrival.powerMw(), arrival.sinr(), arrival.distanceM()));
            }
        } else if (packet instanceof Envelope envelope) {
            handOut(envelope.message(), messageHandlers, arrival);
        }
    }

    private void take(Cam cam, Arrival arrival) {
        if (neighbours != null) {
            neighbours.update(cam.state(), Time.toSeconds(clock.nowNs()));
        }
        for (Consumer<Cam> handler : wholeCamHandlers) {
            handler.accept(cam);
        }
        if (!camHandlers.isEmpty()) {
            handOut(cam.state(), camHandlers, arrival);
        }
    }

    private <T> void handOut(T content, List<Consumer<Reception<T>>> handlers, Arrival arrival) {
        var reception = new Reception<>(
                content,
                arrival.sender().id(),
                Time.toSeconds(clock.nowNs()),
                Decibels.of(arrival.powerMw()),
                Decibels.of(arrival.sinr()),
                arrival.distanceM());
        handlers.forEach(handler -> handler.accept(reception));
    }
}
