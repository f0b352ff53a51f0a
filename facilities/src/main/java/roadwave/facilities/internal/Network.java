package roadwave.facilities.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import roadwave.engine.internal.Phase;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.cam.NoCams;
import roadwave.facilities.internal.dcc.CongestionControl;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.facilities.internal.fault.Faults;
import roadwave.mac80211p.internal.DataFrame;
import roadwave.mac80211p.internal.Mac;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.medium.MediumListener;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.phy.internal.medium.Transmission;

/** Gives every radio of the fleet a {@link Station}, for as long as it is present. */
public final class Network implements FleetListener, MediumListener {
    private final Mac.Environment environment;
    private final Settings settings;
    private final Faults faults;
    private final Map<Vehicle, Station> stations = new HashMap<>();
    private NetworkListener[] listeners = {};
    private boolean closed;
    private int[] receiverSlots = {};

    /** The parts of a scenario that stations follow, and which of them send CAMs. */
    public record Settings(
            RadioSettings radio,
            CamSettings cam,
            CongestionControl dcc,
            List<FaultSettings> faults,
            Predicate<Vehicle> sendsCams) {}

    public Network(Fleet fleet, Mac.Environment environment, Settings settings) {
        this.environment = environment;
        this.settings = settings;
        faults = new Faults(settings.faults(), environment.scheduler(), environment.streams());
        if (!settings.faults().isEmpty()) {
            environment.medium().setFilter(faults);
        }
        fleet.addListener(this);
        environment.medium().addListener(this);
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
                && !(settings.cam().trigger() instanceof NoCams)
                && settings.sendsCams().test(vehicle);
    }

    /** Ends the run: nothing more is delivered, but frames that are queued or on air go on to their outcome. */
    public void close() {
        closed = true;
        environment.scheduler().drain(EnumSet.of(Phase.CHANNEL_ACCESS, Phase.FRAME_START, Phase.FRAME_END));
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
    public void frameEnded(Transmission transmission) {
        if (transmission.frame() instanceof DataFrame data && data.packet() instanceof Cam cam) {
            if (!closed && !faults.canDelay()) {
                tellReceived(cam, transmission);
            }
            tell(listener -> listener.camSent(cam, transmission));
        }
    }

    Mac.Environment environment() {
        return environment;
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

    /** With delays, receivers get a CAM one by one. Otherwise listeners hear of them all when its frame ends. */
    void delivered(Cam cam, Vehicle receiver) {
        if (faults.canDelay()) {
            tell(listener -> listener.camReceived(cam, new int[] {receiver.slot()}, 1));
        }
    }

    private void tellReceived(Cam cam, Transmission transmission) {
        if (receiverSlots.length < transmission.strongCount()) {
            receiverSlots = new int[2 * transmission.strongCount()];
        }
        int count = transmission.listReceivers(receiverSlots);
        tell(listener -> listener.camReceived(cam, receiverSlots, count));
    }
}
