package roadwave.scenarios.internal.settings;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BIT_PER_SECOND;
import static roadwave.input.Unit.DBM;
import static roadwave.input.Unit.METRE;

import java.util.Optional;
import java.util.OptionalDouble;
import roadwave.input.Setting;
import roadwave.mobility.internal.VehicleType;

/** An entry of {@code roadsideUnits}: a fixed radio that blocks nothing. */
public record RoadsideUnit(
        @Setting(doc = "Unique among vehicles and units.") String id,

        @Setting(unit = METRE, doc = "Position of the antenna.")
        double xM,

        @Setting(unit = METRE, doc = "Position of the antenna.")
        double yM,

        @Setting(unit = METRE, orElse = "3 m", range = POSITIVE, doc = "Above the ground.")
        double antennaHeightM,

        @Setting(unit = DBM, doc = "Replaces radio.txPower.")
        OptionalDouble txPowerDbm,

        @Setting(unit = BIT_PER_SECOND, doc = "Replaces radio.bitrate.")
        OptionalDouble bitrateBps,

        @Setting(orElse = "false", doc = "Whether it sends CAMs as well as hearing them.")
        boolean sendsCams) {

    /** The unit in the fleet's terms. */
    public VehicleType asType() {
        var radio = new VehicleType.Radio(
                OptionalDouble.empty(), 0, 0, Optional.empty(), Optional.empty(), txPowerDbm, bitrateBps);
        return new VehicleType(0, 0, antennaHeightM, VehicleType.EngineSettings.of(0, 0, 0), radio);
    }
}
