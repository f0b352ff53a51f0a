package roadwave.scenarios;

import roadwave.mobility.VehicleState;

/** Follows a run from Java. It is called on the run's thread, in order of simulated time, and changes no result. */
public interface SimulationListener {
    /** A vehicle has entered, or has been given a new position or velocity. */
    default void vehicleMoved(VehicleState vehicle) {}

    default void camGenerated(VehicleState cam) {}

    default void camReceived(VehicleState cam, String receiverId, double timeS) {}
}
