package roadwave.mobility.internal;

import java.util.List;
import roadwave.mobility.VehicleState;

/** What can be read of a platoon member's control unit, as of its latest step. */
public interface PilotStatus {
    Vehicle vehicle();

    VehicleState own();

    double stepS();

    /** The members' ids from the leader back, as far as this vehicle knows. */
    List<String> formation();

    /** In the formation; the leader's is 0. */
    int place();

    /** Empty for a leader, and for a vehicle on its own. */
    String predecessorId();

    /** Whether its command rests on what the predecessor or the leader sends. */
    boolean isCooperating();

    boolean hasFallenBack();

    /** Whether a follower has lost touch with its predecessor. */
    boolean isCutOff();

    /** Whether the controller needs a member that has never been heard. */
    boolean lacksAnyCam();

    /** The true gap to the predecessor less the controller's steady gap; NaN without a predecessor. */
    double spacingErrorM();

    double closingSpeedMps();

    /** The time since any CAM arrived, for the leader or the predecessor. */
    double dataAgeS(int member);

    /** The time since the one in use was generated. */
    double informationAgeS(int member);

    /** The oldest information that the controller depends on. */
    double stalestAgeS();
}
