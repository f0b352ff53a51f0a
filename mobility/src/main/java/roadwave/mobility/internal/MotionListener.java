package roadwave.mobility.internal;

/** Also hears of every move. Those are so frequent that the other listeners are spared the call. */
public interface MotionListener extends FleetListener {
    void moved(Vehicle vehicle);

    /** In place of a move that leaves a vehicle at rest where it was. */
    default void stayed(Vehicle vehicle) {}
}
