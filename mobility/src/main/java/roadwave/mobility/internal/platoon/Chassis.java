package roadwave.mobility.internal.platoon;

import java.util.List;
import roadwave.mobility.internal.Vehicle;

/** A member's vehicle, as either kind of road presents it to the manoeuvres. Lane 0 is the rightmost. */
public interface Chassis {
    Vehicle vehicle();

    /** During a change, the lane that it moves to. */
    int lane();

    boolean isChangingLane();

    boolean isWrecked();

    /** Whether it could move into a neighbouring lane with nobody but its {@code company} having to brake hard. */
    boolean isFree(int lane, List<String> company);

    void startLaneChange(int lane);
}
