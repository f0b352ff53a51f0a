package roadwave.facilities.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.facilities.Message;
import roadwave.facilities.Reception;
import roadwave.facilities.internal.cam.CamService;
import roadwave.facilities.internal.dcc.Gatekeeper;
import roadwave.mac80211p.AccessCategory;
import roadwave.mac80211p.internal.DataFrame;
import roadwave.mac80211p.internal.Mac;
import roadwave.mac80211p.internal.MacListener;
import roadwave.mac80211p.internal.MacSettings;
import roadwave.mac80211p.internal.Packet;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.Outcome;

/** The facilities of one radio: it sends CAMs and messages, and hands what arrives to those who asked for it. */
public final class Station implements MacListener, CamService.Outlet {
    private final Network network;
    private final Vehicle vehicle;
    private final StationClock clock;
    private final Mac mac;
    private final Gatekeeper gatekeeper;
    private final CamService cams;
    private final List<Consumer<Reception<VehicleState>>> camHandlers = new CopyOnWriteArrayList<>();
    private final List<Consumer<Cam>> wholeCamHandlers = new CopyOnWriteArrayList<>();
    private final List<Consumer<Reception<Message>>> messageHandlers = new CopyOnWriteArrayList<>();
    private @Nullable NeighbourTable neighbours;

    private record Envelope(Message message, int sizeBytes, Runnable onFailure) implements Packet {}

    Station(Network network, Vehicle vehicle) {
        this.network = network;
        this.vehicle = vehicle;
        Network.Settings settings = network.settings();
        Mac.Environment environment = network.environment();
        VehicleType.Radio own = vehicle.type().radio();
        clock = new StationClock(environment.scheduler(), vehicle);
        OfdmRate rate =
                OfdmRate.of("bitrate", own.bitrateBps().orElse(settings.radio().bitrateBps()));
        mac = new Mac(
                environment, vehicle, own.txPowerDbm().orElse(settings.radio().txPowerDbm()), rate, this);
        mac.wantBroadcasts(network.faults().canDelay());
        gatekeeper =
                new Gatekeeper(settings.dcc(), clock, mac.radio(), environment.streams().stream("dcc", vehicle.id()));
        cams = new CamService(settings.cam(), clock, gatekeeper, environment.streams(), this);
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public StationClock clock() {
        return clock;
    }

    /** The table is kept from the first call on: most stations have nobody who reads it. */
    public NeighbourTable neighbours() {
        if (neighbours == null) {
            neighbours = new NeighbourTable();
            mac.wantBroadcasts(true);
        }
        return neighbours;
    }

    public void onCam(Consumer<Reception<VehicleState>> handler) {
        camHandlers.add(handler);
        mac.wantBroadcasts(true);
    }

    /** For a platoon's members, who read more of a CAM than applications do. */
    public void onWholeCam(Consumer<Cam> handler) {
        wholeCamHandlers.add(handler);
        mac.wantBroadcasts(true);
    }

    public <M extends Message> void onMessage(Class<M> type, Consumer<Reception<M>> handler) {
        mac.wantBroadcasts(true);
        messageHandlers.add(arrived -> {
            if (type.isInstance(arrived.content())) {
                handler.accept(new Reception<>(
                        type.cast(arrived.content()),
                        arrived.senderId(),
                        arrived.timeS(),
                        arrived.rxPowerDbm(),
                        arrived.sinrDb()));
            }
        });
    }

    public void broadcast(Message message) {
        send(message, null, () -> {});
    }

    /** {@code onFailure} runs, as an event of its own, if the message is dropped or never acknowledged. */
    public void unicast(String receiverId, Message message, Runnable onFailure) {
        send(message, receiverId, onFailure);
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

    @Override
    public void received(DataFrame frame, double powerMw, double sinr) {
        long delayNs = network.faults().delayNs(frame.sender(), vehicle);
        if (delayNs == 0) {
            deliver(frame, powerMw, sinr);
        } else {
            if (frame.packet() instanceof Cam cam) {
                network.tell(listener -> listener.camDelayed(cam, vehicle, clock.nowNs() + delayNs));
            }
            clock.timer("delayed delivery", () -> deliver(frame, powerMw, sinr)).startAfter(delayNs);
        }
    }

    @Override
    public void failed(Packet packet, Failure failure) {
        if (packet instanceof Cam cam) {
            Outcome cause = failure == Failure.DEPARTED ? Outcome.DEPARTED : Outcome.QUEUE_DROP;
            network.tell(listener -> listener.camDropped(cam, cause));
        } else if (packet instanceof Envelope envelope && failure != Failure.DEPARTED) {
            network.tell(listener -> listener.messageFailed(vehicle, failure));
            clock.timer("message failed", envelope.onFailure()).startAfter(0);
        }
    }

    @Override
    public long airtimeNs(int sizeBytes) {
        return mac.airtimeNs(sizeBytes);
    }

    @Override
    public void send(Cam cam) {
        network.tell(listener -> listener.camGenerated(cam));
        mac.send(cam, null, network.environment().settings().accessCategory());
    }

    void startCams() {
        cams.start();
    }

    void shutDown() {
        mac.shutDown();
    }

    private void send(Message message, @Nullable String receiverId, Runnable onFailure) {
        var envelope = new Envelope(message, message.sizeBytes(), onFailure);
        if (envelope.sizeBytes() < 0 || envelope.sizeBytes() > MacSettings.LARGEST_PAYLOAD_BYTES) {
            throw new IllegalArgumentException(
                    "a message has 0 to " + MacSettings.LARGEST_PAYLOAD_BYTES + " bytes, not " + envelope.sizeBytes());
        }
        AccessCategory category = message.accessCategory();
        Runnable sender = () -> release(envelope, receiverId, category);
        boolean isAccepted =
                category == AccessCategory.VOICE ? gatekeeper.offerUrgent(sender) : gatekeeper.offer(sender);
        if (!isAccepted) {
            failed(envelope, Failure.QUEUE_FULL);
        }
    }

    private void release(Packet packet, @Nullable String receiverId, AccessCategory category) {
        if (vehicle.isPresent()) {
            gatekeeper.released(airtimeNs(packet.sizeBytes()));
            mac.send(packet, receiverId, category);
        }
    }

    private void deliver(DataFrame frame, double powerMw, double sinr) {
        if (network.isClosed()) {
            return;
        }
        if (frame.packet() instanceof Cam cam) {
            network.delivered(cam, vehicle);
            if (neighbours != null) {
                neighbours.update(cam.state(), Time.toSeconds(clock.nowNs()));
            }
            wholeCamHandlers.forEach(handler -> handler.accept(cam));
            if (!camHandlers.isEmpty()) {
                handOut(cam.state(), camHandlers, frame, powerMw, sinr);
            }
        } else if (frame.packet() instanceof Envelope envelope) {
            handOut(envelope.message(), messageHandlers, frame, powerMw, sinr);
        }
    }

    private <T> void handOut(
            T content, List<Consumer<Reception<T>>> handlers, DataFrame frame, double powerMw, double sinr) {
        var reception = new Reception<>(
                content, frame.sender().id(), Time.toSeconds(clock.nowNs()), Decibels.of(powerMw), Decibels.of(sinr));
        handlers.forEach(handler -> handler.accept(reception));
    }
}
