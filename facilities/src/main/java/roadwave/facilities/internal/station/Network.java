package roadwave.facilities.internal.station;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.CongestionControl;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.cam.NoCams;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.facilities.internal.fault.Faults;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;

/** Gives every radio of the fleet a {@link Station}, for as long as it is present. */
public final class Network implements FleetListener, AccessListener {
    private final Scheduler scheduler;
    private final RandomStreams streams;
    private final Access access;
    private final Settings settings;
    private final Faults faults;
    private final Map<Vehicle, Station> stations = new HashMap<>();

    /** The leaders of whose CAMs a copy has counted somewhere. Only their CAMs can come twice. */
    private final Set<Vehicle> relayedLeaders = new HashSet<>();

    private NetworkListener[] listeners = {};
    private boolean closed;

    /** The parts of a scenario that stations follow, and which of them send CAMs. */
    public record Settings(
            CamSettings cam,
            AccessCategory camCategory,
            int unicastRetries,
            CongestionControl dcc,
            List<FaultSettings> faults,
            Predicate<Vehicle> sendsCams) {}

    public Network(Scheduler scheduler, RandomStreams streams, Fleet fleet, Access access, Settings settings) {
        this.scheduler = scheduler;
        this.streams = streams;
        this.access = access;
        this.settings = settings;
        faults = new Faults(settings.faults(), scheduler, streams);
        if (!settings.faults().isEmpty()) {
            access.setFilter(faults);
        }
        if (faults.followsCams()) {
            access.addListener(faults);
            addListener(faults);
        }
        fleet.addListener(this);
        access.addListener(this);
    }

    public void addListener(NetworkListener listener) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    /** The station of a vehicle that is present and has a radio. */
    public Station station(Vehicle vehicle) {
        return Objects.requireNonNull(stations.get(vehicle), () -> vehicle.id() + " has no radio");
    }

    public boolean sendsCams(Vehicle vehicle) {
        return vehicle.hasRadio()
                && !(settings.cam().policy() instanceof NoCams)
                && settings.sendsCams().test(vehicle);
    }

    /** Ends the run: nothing more is delivered, but frames that are queued or on air go on to their outcome. */
    public void close() {
        closed = true;
        scheduler.drain(EnumSet.of(Phase.CHANNEL_ACCESS, Phase.FRAME_START, Phase.FRAME_END));
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            var station = new Station(this, vehicle);
            stations.put(vehicle, station);
            if (sendsCams(vehicle)) {
                station.startCams();
            }
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        Station station = stations.remove(vehicle);
        if (station != null) {
            station.shutDown();
        }
    }

    @Override
    public void delivered(Packet packet, int[] receiverSlots, int count) {
        if (packet instanceof Cam cam && !closed && !faults.canDelay()) {
            received(cam, receiverSlots, count);
        }
    }

    @Override
    public void settled(Packet packet, Outcomes outcomes) {
        if (packet instanceof Cam cam) {
            tell(listener -> listener.camSent(cam, outcomes));
        } else if (packet instanceof CamCopy copy) {
            tell(listener -> listener.copySent(copy));
        }
    }

    Scheduler scheduler() {
        return scheduler;
    }

    RandomStreams streams() {
        return streams;
    }

    Access access() {
        return access;
    }

    Settings settings() {
        return settings;
    }

    Faults faults() {
        return faults;
    }

    boolean isClosed() {
        return closed;
    }

    void tell(Consumer<NetworkListener> news) {
        for (NetworkListener listener : listeners) {
            news.accept(listener);
        }
    }

    /** With delays, receivers get a CAM one by one. Otherwise listeners hear of them all in one batch. */
    void handedOver(Cam cam, Vehicle receiver) {
        if (faults.canDelay()) {
            received(cam, new int[] {receiver.slot()}, 1);
        }
    }

    void relayed(CamCopy copy, Vehicle receiver) {
        relayedLeaders.add(copy.original().sender());
        tell(listener -> listener.camRelayed(copy, receiver));
    }

    private void received(Cam cam, int[] receiverSlots, int count) {
        if (relayedLeaders.isEmpty() || !relayedLeaders.contains(cam.sender())) {
            tell(listener -> listener.camReceived(cam, receiverSlots, count));
            return;
        }
        IntStream.Builder firsts = IntStream.builder();
        for (int index = 0; index < count; index++) {
            Vehicle receiver = access.transceiver(receiverSlots[index]).vehicle();
            Station station = stations.get(receiver);
            if (station != null && station.hasCopyOf(cam)) {
                tell(listener -> listener.camDuplicated(cam, receiver));
            } else {
                firsts.add(receiverSlots[index]);
            }
        }
        int[] slots = firsts.build().toArray();
        tell(listener -> listener.camReceived(cam, slots, slots.length));
    }
}
