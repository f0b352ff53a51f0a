package roadwave.mobility.internal.control;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.HERTZ;
import static roadwave.input.Unit.METRE_PER_SECOND;
import static roadwave.input.Unit.METRE_PER_SECOND_SQUARED;
import static roadwave.input.Unit.SECOND;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import roadwave.input.Model;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.Distribution;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.Engine;

/** What a platoon's leader does. Whatever that is, its ACC still brakes for a vehicle ahead. */
public interface LeaderProfile extends Model {
    /** {@code speedMps} is the platoon's speed at the start, {@code engine} its leader's, and {@code draws} its own. */
    Plan plan(double speedMps, Engine engine, Draws draws);

    /** The speed to start at where the platoon names none. */
    default double startSpeedMps() {
        return 100 / 3.6;
    }

    /** Things that the user should know about the profile's input. */
    default List<String> notes() {
        return List.of();
    }

    /** One run's plan: the highest speed that it asks for, and its command in each situation. */
    record Plan(double topSpeedMps, ToDoubleFunction<Pilot> commandMps2) {
        static double cruise(Pilot leader, double setSpeedMps) {
            leader.cruiseAt(setSpeedMps);
            return leader.cruiseMps2();
        }
    }

    /** Cruise control at the speed of the start. */
    @ModelName(value = "constant", doc = "Holds the platoon's speed.")
    record Constant() implements LeaderProfile {
        @Override
        public Plan plan(double speedMps, Engine engine, Draws draws) {
            return new Plan(speedMps, leader -> Plan.cruise(leader, speedMps));
        }
    }

    /** The set speed passes through cruise control and the engine lag, so the real swing is smaller. */
    @ModelName(value = "sinusoidal", doc = "Swings the set speed around the platoon's.")
    record Sinusoidal(
            @Setting(unit = METRE_PER_SECOND, orElse = "10 km/h", range = NOT_NEGATIVE, doc = "Of the set speed.")
            double amplitudeMps,

            @Setting(unit = HERTZ, orElse = "0.2 Hz", range = POSITIVE, doc = "Swings per second.")
            double frequencyHz,

            @Setting(unit = SECOND, orElse = "5 s", range = NOT_NEGATIVE, doc = "When it begins.")
            double startS)
            implements LeaderProfile {
        @Override
        public Plan plan(double speedMps, Engine engine, Draws draws) {
            return new Plan(speedMps + amplitudeMps, leader -> {
                double phaseRad =
                        2 * Math.PI * frequencyHz * Math.max(0, leader.own().timeS() - startS);
                return Plan.cruise(leader, speedMps + amplitudeMps * StrictMath.sin(phaseRad));
            });
        }
    }

    /** The command stays on at rest, as in Plexe, so that followers who feed it forward finish their own stop. */
    @ModelName(value = "braking", doc = "Brakes to a stop.")
    record Braking(
            @Setting(
                    unit = METRE_PER_SECOND_SQUARED,
                    orElse = "8 m/s^2",
                    range = POSITIVE,
                    doc = "As commanded, before the lag.")
            Distribution decelerationMps2,

            @Setting(unit = SECOND, orElse = "5 s", range = NOT_NEGATIVE, doc = "When it begins.")
            Distribution startS)
            implements LeaderProfile {
        @Override
        public Plan plan(double speedMps, Engine engine, Draws draws) {
            double brakingMps2 = draws.value("deceleration", decelerationMps2);
            double fromS = draws.value("start", startS);
            return new Plan(
                    speedMps, leader -> leader.own().timeS() >= fromS ? -brakingMps2 : Plan.cruise(leader, speedMps));
        }
    }

    /** Each step holds until the next. */
    @ModelName(value = "steps", doc = "Changes the set speed at given times.")
    record Steps(@Setting(doc = "By rising time.") List<Step> steps) implements LeaderProfile {
        /** A new set speed. */
        public record Step(
                @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it applies.")
                double atS,

                @Setting(unit = METRE_PER_SECOND, range = NOT_NEGATIVE, doc = "The new set speed.")
                double speedMps,

                @Setting(
                        unit = METRE_PER_SECOND_SQUARED,
                        range = POSITIVE,
                        doc = "How hard to speed up or brake for it; cruise control's limit by default.")
                OptionalDouble rateMps2) {}

        public Steps {
            for (int step = 1; step < steps.size(); step++) {
                if (steps.get(step).atS() <= steps.get(step - 1).atS()) {
                    throw new SettingException("steps." + step + ".at", "expected a time after the step before");
                }
            }
        }

        @Override
        public Plan plan(double speedMps, Engine engine, Draws draws) {
            var byTime = new TreeMap<Double, Step>(Map.of(0.0, new Step(0, speedMps, OptionalDouble.empty())));
            steps.forEach(step -> byTime.put(step.atS(), step));
            return new Plan(steps.stream().mapToDouble(Step::speedMps).reduce(speedMps, Math::max), leader -> {
                VehicleState own = leader.own();
                Step step =
                        Objects.requireNonNull(byTime.floorEntry(own.timeS())).getValue();
                if (step.rateMps2().isEmpty()) {
                    return Plan.cruise(leader, step.speedMps());
                }
                // The speed that the lag would still add with no command must not overshoot the step's.
                double missingMps = step.speedMps() - own.speedMps() - own.accelerationMps2() * engine.lagS();
                return Math.signum(missingMps)
                        * Math.min(step.rateMps2().getAsDouble(), Math.abs(missingMps) / leader.stepS());
            });
        }
    }
}
