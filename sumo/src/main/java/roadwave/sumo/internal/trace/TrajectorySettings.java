package roadwave.sumo.internal.trace;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.HERTZ;
import static roadwave.input.Unit.NANOSECOND;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Typed;

/** What a recorded trace may not say of itself. */
public record TrajectorySettings(
        @Setting(
                orElse = "{}",
                doc =
                        "A table's columns by name or number, or none, as in {time: Global_Time, x: 5}. The keys are time,"
                                + " frame, id, type, x, y, longitude, latitude, z, heading, speed, acceleration, length, width and height.")
        Map<String, String> columns,

        @Setting(orElse = "{}", doc = "The units of those columns, as in {time: ms, x: ft, y: ft, heading: rad}.")
        Map<String, String> units,

        @Setting(unit = HERTZ, range = POSITIVE, doc = "Turns a table's frame numbers into times.")
        OptionalDouble frameRateHz,

        @Setting(orElse = "auto", doc = "From where headings count, and which way.")
        Bearings headings,

        @Setting(orElse = "auto", doc = "The point of a vehicle that positions name; corner has the least x and y.")
        Reference reference,

        @Setting(
                unit = NANOSECOND,
                range = POSITIVE,
                doc =
                        "A vehicle drives on through a gap in its samples up to this long, and is absent during a longer one.")
        OptionalLong longestGapNs) {

    /** The two usual ways to count a heading. */
    public enum Bearings {
        AUTO,
        CLOCKWISE_FROM_NORTH,
        ANTICLOCKWISE_FROM_EAST
    }

    /** A point of a vehicle. */
    public enum Reference {
        AUTO,
        FRONT,
        CENTRE,
        CENTER,
        REAR,
        /** Of a box along the x axis, as in highD. */
        CORNER
    }

    public TrajectorySettings {
        requireKeys("columns", columns);
        requireKeys("units", units);
    }

    private static void requireKeys(String setting, Map<String, String> given) {
        for (String key : given.keySet()) {
            if (!TraceFields.KEYS.contains(key)) {
                throw new SettingException(
                        setting + "." + key, "unknown key; " + Typed.suggestion(key, TraceFields.KEYS));
            }
        }
    }
}
