package roadwave.facilities;

import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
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

    /** Sends with acknowledgement and retries; {@code onFailure} runs if the message is dropped or they run out. */
    void unicast(String receiverId, Message message, Runnable onFailure);

    <M extends Message> void onMessage(Class<M> type, Consumer<Reception<M>> handler);

    void onCam(Consumer<Reception<VehicleState>> handler);

    /** The nodes whose CAMs have arrived lately, by id. The table fills from the first call on, so ask once at start. */
    Map<String, Neighbour> neighbours();

    /** Counts an event in the run's metric {@code app.NAME.count}. Names are letters, digits and underscores. */
    void count(String name);

    /** Adds a sample to the run's metrics {@code app.NAME.count}, {@code .mean}, {@code .min} and {@code .max}. */
    void observe(String name, double value);

    /** Makes a vehicle of a live SUMO hold a speed; a negative one hands it back to SUMO. */
    void setSpeed(double speedMps);
}
