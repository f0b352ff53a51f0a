package roadwave.mobility;

import roadwave.input.Model;

/**
 * The longitudinal control of a platoon's followers. Implement it as a record of its gains. The command passes through
 * the vehicle's engine lag and limits; nothing else keeps it from crashing.
 */
public interface Controller extends Model {
    /** The acceleration to command until the next step. It must be finite. */
    double accelerationMps2(Situation situation);

    /** The gap that the controller aims for. Members start at it, and spacing errors are measured from it. */
    double steadyGapM(double speedMps);

    /** Whether the follower at {@code index} depends on a member's CAMs, so that their absence triggers a fallback. */
    default boolean listensTo(int member, int index) {
        return member == 0 || member == index - 1;
    }

    /** One record serves every vehicle and run; a controller that remembers anything returns a new object here. */
    default Controller forOneVehicle() {
        return this;
    }
}
