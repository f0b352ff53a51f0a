package roadwave.mobility;

/**
 * A vehicle at one instant: what a CAM carries.
 *
 * @param timeS when the state was sampled
 * @param commandedAccelerationMps2 what its controller asks of the engine; the actual value where there is none
 */
public record VehicleState(
        String id,
        double timeS,
        double xM,
        double yM,
        double headingDeg,
        double speedMps,
        double accelerationMps2,
        double commandedAccelerationMps2,
        double lengthM) {}
