package roadwave.sumo.internal.platoon;

import roadwave.mobility.internal.VehicleType;

/**
 * A member's engine in SUMO: the built-in road's lag, within the limits of its vType.
 *
 * <p>SUMO's own drivers have no lag, and SUMO brakes a member for a signal with none. A follower that answered through
 * its lag would lose half a second's travel, where on the built-in road all lag alike. So each such <em>jolt</em> goes into
 * the member's CAMs, and a follower's engine may answer its own command that much without lag. That leaves the radio's delay and losses
 * as the cause of spacing errors, as they are there.
 */
final class Drivetrain {
    private static final VehicleType.Engine USUAL = VehicleType.sized(0, 0, 0).engine();

    private final VehicleType.Engine engine;
    private final double topSpeedMps;
    private final double stepS;
    private double accelerationMps2;
    private double joltsMps2;

    /** The scenario's engine can narrow the vType's limits. */
    Drivetrain(VehicleType.Engine given, Remote.Limits limits, double stepS) {
        engine = new VehicleType.Engine(
                given.engineLagS(),
                narrowed(limits.accelerationMps2(), given.maxAccelerationMps2(), USUAL.maxAccelerationMps2()),
                narrowed(limits.emergencyMps2(), given.maxDecelerationMps2(), USUAL.maxDecelerationMps2()));
        topSpeedMps = limits.speedMps();
        this.stepS = stepS;
    }

    VehicleType.Engine engine() {
        return engine;
    }

    double topSpeedMps() {
        return topSpeedMps;
    }

    double accelerationMps2() {
        return accelerationMps2;
    }

    double joltsMps2() {
        return joltsMps2;
    }

    /** Passes on a jolt from the member ahead, as far as that takes the engine toward its own command. */
    void jolt(double byMps2, double commandMps2) {
        double wantedMps2 = commandMps2 - accelerationMps2;
        double takenMps2 = Math.max(Math.min(0, wantedMps2), Math.min(Math.max(0, wantedMps2), byMps2));
        accelerationMps2 += takenMps2;
        joltsMps2 += byMps2;
    }

    /** The speed after the next step, which may be above the top speed. */
    double nextSpeedMps(double speedMps, double commandMps2) {
        return Math.max(0, speedMps + stepS * engine.respondMps2(accelerationMps2, commandMps2, stepS));
    }

    /** Takes in the step just made. An acceleration that was {@code imposed} counts as its own command. */
    void stepped(double actualMps2, boolean imposed) {
        if (imposed) {
            joltsMps2 += actualMps2 - accelerationMps2;
        }
        accelerationMps2 = actualMps2;
    }

    private static double narrowed(double limit, double given, double usual) {
        return given == usual ? limit : Math.min(limit, given);
    }
}
