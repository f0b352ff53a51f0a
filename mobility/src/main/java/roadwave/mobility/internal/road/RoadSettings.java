package roadwave.mobility.internal.road;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import java.util.OptionalDouble;
import roadwave.input.Setting;
import roadwave.input.SettingException;

/** The scenario's {@code road}. Lane 0 toward +x lies on y = 0, and all others at higher y. */
public record RoadSettings(
        @Setting(
                unit = METRE,
                range = POSITIVE,
                doc = "The stretch from x = 0 that traffic fills; 5 km by default, and endless around a platoon.")
        OptionalDouble lengthM,

        @Setting(orElse = "3", range = POSITIVE, doc = "Lanes in each direction.")
        int lanes,

        @Setting(orElse = "2", range = POSITIVE, doc = "1 or 2.")
        int directions,

        @Setting(unit = METRE, orElse = "3.5 m", range = POSITIVE, doc = "From the middle of one lane to the next.")
        double laneWidthM,

        @Setting(unit = SECOND, orElse = "4 s", range = POSITIVE, doc = "How long a lane change takes.")
        double laneChangeS,

        @Setting(
                unit = METRE,
                orElse = "0 m",
                range = NOT_NEGATIVE,
                doc = "How far driven vehicles sway to either side within their lane.")
        double wanderM) {

    private static final int MOST_LANES = 30;

    public RoadSettings {
        if (directions > 2) {
            throw new SettingException("directions", "expected 1 or 2");
        }
        if (lanes > MOST_LANES) {
            throw new SettingException("lanes", "expected at most " + MOST_LANES);
        }
        if (wanderM > laneWidthM / 2) {
            throw new SettingException("wander", "expected at most half the lane width");
        }
    }

    public void requireLane(String key, int lane) {
        if (lane < 0 || lane >= lanes) {
            throw new SettingException(key, "expected a lane from 0 to " + (lanes - 1));
        }
    }
}
