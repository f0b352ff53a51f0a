package roadwave.facilities.internal.station;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.facilities.GeoBroadcast;
import roadwave.facilities.Message;
import roadwave.facilities.Neighbour;
import roadwave.facilities.Node;
import roadwave.facilities.Reception;
import roadwave.facilities.internal.GeoPacket;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.LanePosition;
import roadwave.mobility.TrafficLight;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.TrafficControl;
import roadwave.mobility.internal.Vehicle;

/** A {@link Station} as one application sees it, with every argument from the user's code checked. */
public final class ApplicationNode implements Node {
    private static final Pattern METRIC_NAME = Pattern.compile("\\w+");
    private static final double SHORTEST_PERIOD_S = 1e-5;

    private final Network network;
    private final GeoNetwork geo;
    private final Station station;
    private final RandomGenerator random;
    private final DoubleConsumer speedRequests;
    private final Supplier<Optional<TrafficControl>> trafficControl;

    public ApplicationNode(
            GeoNetwork geo,
            Vehicle vehicle,
            RandomGenerator random,
            DoubleConsumer speedRequests,
            Supplier<Optional<TrafficControl>> trafficControl) {
        this.trafficControl = trafficControl;
        this.geo = geo;
        this.network = geo.network();
        this.station = network.station(vehicle);
        this.random = random;
        this.speedRequests = speedRequests;
    }

    @Override
    public String id() {
        return station.vehicle().id();
    }

    @Override
    public double timeS() {
        return Time.toSeconds(station.clock().nowNs());
    }

    @Override
    public VehicleState state() {
        return station.vehicle().state(station.clock().nowNs());
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Cancellable after(double delayS, Runnable action) {
        if (!(delayS >= 0)) {
            throw new IllegalArgumentException("a delay must be at least 0 s, not " + delayS);
        }
        Timer timer = station.clock().timer("application timer", action);
        timer.startAfter(Time.fromSeconds(delayS));
        return timer::cancel;
    }

    @Override
    public Cancellable every(double periodS, Runnable action) {
        if (!(periodS >= SHORTEST_PERIOD_S)) {
            throw new IllegalArgumentException("a period must be at least 10 µs, not " + periodS + " s");
        }
        long periodNs = Time.fromSeconds(periodS);
        return station.clock().every("application timer", periodNs, periodNs, action)::cancel;
    }

    @Override
    public void broadcast(Message message) {
        station.broadcast(message);
    }

    @Override
    public void geoBroadcast(Message message, GeoBroadcast route) {
        String type = message.getClass().getSimpleName();
        geoBroadcast(
                METRIC_NAME.matcher(type).matches() ? type : "message",
                message,
                Objects.requireNonNull(route, "route"));
    }

    /** For the built-in applications, which name their packets' metrics. */
    public GeoPacket geoBroadcast(String name, Message message, GeoBroadcast route) {
        return geo.send(station, name, message, route);
    }

    @Override
    public void unicast(String receiverId, Message message, Runnable onFailure) {
        station.unicast(Objects.requireNonNull(receiverId, "receiverId"), message, onFailure);
    }

    @Override
    public <M extends Message> void onMessage(Class<M> type, Consumer<Reception<M>> handler) {
        station.onMessage(type, reception -> {
            if (!(reception.content() instanceof Flood.Copy)) {
                handler.accept(reception);
            }
        });
        geo.onMessage(station.vehicle(), type, handler);
    }

    @Override
    public void onCam(Consumer<Reception<VehicleState>> handler) {
        station.onCam(handler);
    }

    @Override
    public Map<String, Neighbour> neighbours() {
        return station.neighbours();
    }

    @Override
    public void count(String name) {
        report(name, Double.NaN);
    }

    @Override
    public void observe(String name, double value) {
        report(name, requireFinite("a sample of " + name, value));
    }

    @Override
    public void setSpeed(double speedMps) {
        speedRequests.accept(requireFinite("a speed", speedMps));
    }

    @Override
    public Optional<LanePosition> lanePosition() {
        return sumo("lanePosition").lanePosition(station.vehicle());
    }

    @Override
    public Optional<TrafficLight.Approach> nextTrafficLight() {
        return sumo("nextTrafficLight").nextTrafficLight(station.vehicle());
    }

    @Override
    public void changeLane(int lane, double durationS) {
        sumo("changeLane").changeLane(station.vehicle(), lane, durationS);
    }

    @Override
    public boolean stopAt(String edge, double positionM, double durationS) {
        return sumo("stopAt").stopAt(station.vehicle(), edge, positionM, durationS);
    }

    @Override
    public boolean rerouteAround(List<String> edges) {
        return sumo("rerouteAround").rerouteAround(station.vehicle(), edges);
    }

    @Override
    public boolean rerouteTo(String edge) {
        return sumo("rerouteTo").rerouteTo(station.vehicle(), edge);
    }

    @Override
    public TrafficLight trafficLight(String id) {
        return sumo("trafficLight").trafficLight(id);
    }

    @Override
    public void setTrafficLightPhase(String id, int phase, double durationS) {
        sumo("setTrafficLightPhase").setTrafficLightPhase(id, phase, durationS);
    }

    @Override
    public void setTrafficLightState(String id, String state) {
        sumo("setTrafficLightState").setTrafficLightState(id, state);
    }

    /** For the built-in applications, whose metrics need to know more than any one node does. */
    public void tell(BiConsumer<NetworkListener, Vehicle> news) {
        network.tell(listener -> news.accept(listener, station.vehicle()));
    }

    private TrafficControl sumo(String request) {
        return trafficControl
                .get()
                .orElseThrow(() -> new UnsupportedOperationException(
                        request + " needs a live SUMO, and the scenario has no sumo"));
    }

    private void report(String name, double value) {
        if (!METRIC_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "a metric's name is letters, digits and underscores, not '" + name + "'");
        }
        network.tell(listener -> listener.observed(station.vehicle(), name, value));
    }

    private static double requireFinite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be finite, not " + value);
        }
        return value;
    }
}
