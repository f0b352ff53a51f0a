package roadwave.mobility;

import java.util.Optional;

/** All that a {@link Controller} knows: its own vehicle, its radar, and the CAMs that really arrived. */
public interface Situation {
    /** The vehicle ahead as measured, with the scenario's noise and delay. */
    record Radar(double gapM, double speedMps) {}

    /**
     * A member's newest CAM.
     *
     * @param ageS the time since it was generated, so that a CAM that arrives late is old
     * @param speedMps the reported speed or, where the platoon has {@code prediction} on, that carried forward to now
     */
    record Heard(VehicleState state, double ageS, double speedMps) {}

    /** The vehicle itself, now. Its commanded acceleration is that of the step before. */
    VehicleState own();

    /** The time until the controller is asked again. */
    double stepS();

    /** The place in the platoon; the leader is 0. A member that is cut off from those ahead leads those behind it. */
    int index();

    int platoonSize();

    /** What cruise control would command on a free road. */
    double cruiseMps2();

    /** Empty with nothing in range. */
    Optional<Radar> radar();

    /** Empty until a CAM of the member at that place has arrived. */
    Optional<Heard> cam(int member);
}
