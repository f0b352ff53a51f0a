package roadwave.sumo.internal.platoon;

import java.util.function.Consumer;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.Engine;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType.EngineSettings;

/**
 * A member's engine in SUMO: the built-in road's lag, within the limits of its vType.
 *
 * <p>SUMO's own drivers have no lag, and SUMO brakes a member for a signal with none. A follower that answered through
 * its lag would lose half a second's travel, where on the built-in road all lag alike. So each such <em>jolt</em> goes into
 * the member's CAMs, and a follower's engine may answer its own command that much without lag. That leaves the radio's delay and losses
 * as the cause of spacing errors, as they are there.
 */
final class Drivetrain {

    private final Engine engine;
    private final double topSpeedMps;
    private final double stepS;
    private double accelerationMps2;
    private double joltsMps2;

    /** The scenario's engine can narrow the vType's limits. */
    Drivetrain(Vehicle vehicle, Draws draws, Remote.Limits limits, double stepS, Consumer<String> notes) {
        EngineSettings given = vehicle.type().engine();
        Engine drawn = given.draw(draws);
        boolean setsAcceleration = !given.maxAccelerationMps2().equals(EngineSettings.USUAL.maxAccelerationMps2());
        boolean setsBraking = !given.maxDecelerationMps2().equals(EngineSettings.USUAL.maxDecelerationMps2());
        engine = new Engine(
                drawn.lagS(),
                setsAcceleration
                        ? Math.min(limits.accelerationMps2(), drawn.maxAccelerationMps2())
                        : limits.accelerationMps2(),
                setsBraking ? Math.min(limits.emergencyMps2(), drawn.maxDecelerationMps2()) : limits.emergencyMps2());
        String type = "vehicleTypes." + vehicle.typeName();
        if (setsAcceleration && engine.maxAccelerationMps2() < drawn.maxAccelerationMps2()) {
            notes.accept(type + ".maxAcceleration is cut to the lower accel of SUMO's vType");
        }
        if (setsBraking && engine.maxDecelerationMps2() < drawn.maxDecelerationMps2()) {
            notes.accept(type + ".maxDeceleration is cut to the lower emergencyDecel of SUMO's vType");
        }
        topSpeedMps = limits.speedMps();
        this.stepS = stepS;
    }

    Engine engine() {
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
}
