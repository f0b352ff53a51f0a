package roadwave.facilities;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import roadwave.mobility.LanePosition;
import roadwave.mobility.TrafficLight;
import roadwave.mobility.VehicleState;

/** A vehicle or roadside unit as its {@link Application} sees it. Its timers and handlers end when it leaves. */
public interface Node {
    /** A timer that is running. */
    interface Cancellable {
        void cancel();
    }

    String id();

    double timeS();

    /** The node's own position and motion, now. */
    VehicleState state();

    /** A stream of this node and application alone, derived from the run's seed. */
    RandomGenerator random();

    Cancellable after(double delayS, Runnable action);

    /** Runs the action once a period, starting one period from now. */
    Cancellable every(double periodS, Runnable action);

    void broadcast(Message message);

    /**
     * Sends to all in an area, whose stations forward the message. Each gets it once through {@link #onMessage}, with this
     * node as its sender, and the power, SINR and distance of the last hop. The longer header adds 16 bytes.
     */
    default void geoBroadcast(Message message, GeoBroadcast route) {
        throw new UnsupportedOperationException("this node has no GeoNetworking");
    }

    /** Sends with acknowledgement and retries; {@code onFailure} runs if the message is dropped or they run out. */
    void unicast(String receiverId, Message message, Runnable onFailure);

    <M extends Message> void onMessage(Class<M> type, Consumer<Reception<M>> handler);

    void onCam(Consumer<Reception<VehicleState>> handler);

    /** The nodes whose CAMs have arrived lately, by id. The table fills from the first call on, so ask once at start. */
    Map<String, Neighbour> neighbours();

    /** Counts an event in the run's metric {@code app.NAME.count}. Names are letters, digits and underscores. */
    void count(String name);

    /** Adds a sample to the run's metrics {@code app.NAME.count}, {@code .mean}, {@code .min}, {@code .max}, {@code .p50}, {@code .p90} and {@code .p99}. */
    void observe(String name, double value);

    /** Makes a vehicle of a live SUMO hold a speed; a negative one hands it back to SUMO. */
    void setSpeed(double speedMps);

    /** Where this vehicle is in a live SUMO's network; empty for a node that is on none of its lanes. */
    default Optional<LanePosition> lanePosition() {
        throw needsSumo("lanePosition");
    }

    /** The next traffic light on this vehicle's route in a live SUMO, if there is one. */
    default Optional<TrafficLight.Approach> nextTrafficLight() {
        throw needsSumo("nextTrafficLight");
    }

    /** Makes a vehicle of a live SUMO move to a lane of its edge, 0 being the rightmost, as soon as that is safe. SUMO
     * chooses its lane again once the duration, counted from now, is over. */
    default void changeLane(int lane, double durationS) {
        throw needsSumo("changeLane");
    }

    /** Makes a vehicle of a live SUMO stop on its route for a time, which may be infinite.
     *
     * @return false if it will not: the place is not ahead on its route, or too near to brake for */
    default boolean stopAt(String edge, double positionM, double durationS) {
        throw needsSumo("stopAt");
    }

    /** Gives a vehicle of a live SUMO the fastest route to its destination, which from now on avoids these edges where it
     * can.
     *
     * @return false if one of them still lies ahead */
    default boolean rerouteAround(List<String> edges) {
        throw needsSumo("rerouteAround");
    }

    /** Gives a vehicle of a live SUMO a new destination.
     *
     * @return false if no route leads there, and it keeps its own */
    default boolean rerouteTo(String edge) {
        throw needsSumo("rerouteTo");
    }

    /** Any traffic light of a live SUMO, as it is now. No radio is involved. */
    default TrafficLight trafficLight(String id) {
        throw needsSumo("trafficLight");
    }

    /** Switches a traffic light of a live SUMO to a phase of its program, which goes on from there after the duration. */
    default void setTrafficLightPhase(String id, int phase, double durationS) {
        throw needsSumo("setTrafficLightPhase");
    }

    /** Makes a traffic light of a live SUMO show a state, such as {@code GGrr}, until it is set again. */
    default void setTrafficLightState(String id, String state) {
        throw needsSumo("setTrafficLightState");
    }

    private static UnsupportedOperationException needsSumo(String request) {
        return new UnsupportedOperationException(request + " needs a live SUMO");
    }
}
