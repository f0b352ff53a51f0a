package roadwave.mobility.internal;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BIT_PER_SECOND;
import static roadwave.input.Unit.DBM;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND_SQUARED;
import static roadwave.input.Unit.SECOND;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.Distribution;
import roadwave.input.internal.text.Typed;

/** An entry of {@code vehicleTypes}. */
public record VehicleType(
        @Setting(unit = METRE, orElse = "4 m", range = POSITIVE, doc = "Bumper to bumper.")
        double lengthM,

        @Setting(unit = METRE, orElse = "1.8 m", range = POSITIVE, doc = "Width of the footprint.")
        double widthM,

        @Setting(unit = METRE, orElse = "1.5 m", range = POSITIVE, doc = "Height of the roof.")
        double heightM,

        @Setting(inline = true) EngineSettings engine,
        @Setting(inline = true) Radio radio) {

    /** The types that exist unless a scenario changes them. The last three are those of 3GPP TR 37.885, 6.1.2. */
    public static final String BUILT_IN = """
            car: {length: 4 m, width: 1.8 m, height: 1.5 m}
            truck: {length: 16.5 m, width: 2.55 m, height: 4 m}
            3gpp-type-1: {length: 5 m, width: 2 m, height: 1.6 m, antennaHeight: 0.75 m}
            3gpp-type-2: {length: 5 m, width: 2 m, height: 1.6 m}
            3gpp-type-3: {length: 13 m, width: 2.6 m, height: 3 m}
            """;

    private static final double CAR_ANTENNA_M = 1.895;

    /** What each vehicle of the type draws its {@link Engine} from. */
    public record EngineSettings(
            @Setting(unit = SECOND, orElse = "0.5 s", range = NOT_NEGATIVE, doc = "Time constant of engine and brakes.")
            Distribution engineLagS,

            @Setting(
                    unit = METRE_PER_SECOND_SQUARED,
                    orElse = "2.5 m/s^2",
                    range = POSITIVE,
                    doc = "Hardest acceleration.")
            Distribution maxAccelerationMps2,

            @Setting(unit = METRE_PER_SECOND_SQUARED, orElse = "9 m/s^2", range = POSITIVE, doc = "Hardest braking.")
            Distribution maxDecelerationMps2) {

        public static final EngineSettings USUAL = of(0.5, 2.5, 9);

        public static EngineSettings of(double lagS, double maxAccelerationMps2, double maxDecelerationMps2) {
            return new EngineSettings(
                    new Distribution.Fixed(lagS),
                    new Distribution.Fixed(maxAccelerationMps2),
                    new Distribution.Fixed(maxDecelerationMps2));
        }

        public boolean varies() {
            return !Stream.of(engineLagS, maxAccelerationMps2, maxDecelerationMps2)
                    .allMatch(Distribution.Fixed.class::isInstance);
        }

        public Engine draw(Draws draws) {
            return new Engine(
                    draws.value("engineLag", engineLagS),
                    drawMaxAccelerationMps2(draws),
                    drawMaxDecelerationMps2(draws));
        }

        public double drawMaxAccelerationMps2(Draws draws) {
            return draws.value("maxAcceleration", maxAccelerationMps2);
        }

        public double drawMaxDecelerationMps2(Draws draws) {
            return draws.value("maxDeceleration", maxDecelerationMps2);
        }
    }

    /** The antenna, and what this type's radio does differently from the scenario's. */
    public record Radio(
            @Setting(
                    unit = METRE,
                    range = POSITIVE,
                    doc =
                            "Above the ground; by default the roof's height, or 1.895 m on a car that no vType or trace sizes.")
            OptionalDouble antennaHeightM,

            @Setting(unit = METRE, orElse = "0 m", doc = "How far the antenna is ahead of the roof's centre.")
            double antennaForwardM,

            @Setting(unit = METRE, orElse = "0 m", doc = "How far the antenna is left of the roof's centre.")
            double antennaLeftM,

            @Setting(
                    doc =
                            "A table of azimuth (clockwise from ahead) and gain, or Veins' antenna XML; isotropic without.")
            Optional<Path> antennaPattern,

            @Setting(doc = "Which antenna of Veins' XML, where it has several.")
            Optional<String> antennaId,

            @Setting(unit = DBM, doc = "Replaces radio.txPower.")
            OptionalDouble txPowerDbm,

            @Setting(unit = BIT_PER_SECOND, range = POSITIVE, doc = "Replaces radio.bitrate.")
            OptionalDouble bitrateBps) {
        public Radio {
            if (antennaId.isPresent() && antennaPattern.isEmpty()) {
                throw new SettingException("antennaId", "needs an antennaPattern to choose from");
            }
        }
    }

    /** A type with the given size, the default engine and an antenna at the centre of its roof. */
    public static VehicleType sized(double lengthM, double widthM, double heightM) {
        var unset = OptionalDouble.empty();
        return new VehicleType(
                lengthM,
                widthM,
                heightM,
                EngineSettings.USUAL,
                new Radio(unset, 0, 0, Optional.empty(), Optional.empty(), unset, unset));
    }

    /** Looks up the type that a scenario names under {@code key}. */
    public static VehicleType require(Map<String, VehicleType> types, String key, String name) {
        VehicleType type = types.get(name);
        if (type == null) {
            throw new SettingException(
                    key, "unknown vehicle type " + Typed.quote(name) + "; " + Typed.suggestion(name, types.keySet()));
        }
        return type.withUsualAntenna(name);
    }

    /** The type named car has the antenna of the Lund measurements, unless it is given another. */
    public VehicleType withUsualAntenna(String name) {
        if (!name.equals("car") || radio.antennaHeightM().isPresent()) {
            return this;
        }
        return new VehicleType(
                lengthM,
                widthM,
                heightM,
                engine,
                new Radio(
                        OptionalDouble.of(CAR_ANTENNA_M),
                        radio.antennaForwardM(),
                        radio.antennaLeftM(),
                        radio.antennaPattern(),
                        radio.antennaId(),
                        radio.txPowerDbm(),
                        radio.bitrateBps()));
    }

    public double antennaHeightM() {
        return radio.antennaHeightM().orElse(heightM);
    }
}
