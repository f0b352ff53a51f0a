package roadwave.mobility.internal;

/** Also hears of every move. Those are so frequent that the other listeners are spared the call. */
public interface MotionListener extends FleetListener {
    void moved(Vehicle vehicle);
}
