package roadwave.sumo.internal.trace;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.DB_PER_METRE;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import roadwave.input.Setting;

/** The scenario's {@code buildings}. */
public record BuildingSettings(
        @Setting(doc = "A SUMO polygon file, in the coordinates of the vehicles.")
        Path file,

        @Setting(
                orElse = "[building]",
                doc = "The polygon types that count, each with its subtypes such as building.yes.")
        List<String> types,

        @Setting(unit = DB, orElse = "9 dB", range = NOT_NEGATIVE, doc = "Loss for each wall that a link crosses.")
        double wallLossDb,

        @Setting(unit = DB_PER_METRE, orElse = "0.4 dB/m", range = NOT_NEGATIVE, doc = "Loss along the way inside.")
        double interiorLossDbPerM) {
    boolean counts(String type) {
        String typed = type.strip().toLowerCase(Locale.ROOT) + ".";
        return types.stream().anyMatch(wanted -> typed.startsWith(wanted.toLowerCase(Locale.ROOT) + "."));
    }
}
