package roadwave.sumo.internal.trace;

import static roadwave.input.Range.FRACTION;

import java.util.Map;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.Setting;

/** Who has a radio, among those of a trace or of SUMO. */
public record RadioShares(
        @Setting(orElse = "1", range = FRACTION, doc = "The chance that a vehicle has a radio.")
        double equippedShare,

        @Setting(
                orElse = "0",
                range = FRACTION,
                doc = "The chance that a person carries a radio; the others are left out.")
        double equippedPersonShare,

        @Setting(orElse = "{}", range = FRACTION, doc = "Replaces either chance for the named types, as in {bus: 1}.")
        Map<String, Double> equippedShareByType) {

    /** The draw depends on the id alone, so a larger share only adds radios. */
    public boolean equips(String id, String type, boolean isPerson, RandomStreams streams) {
        double share = equippedShareByType.getOrDefault(
                TraceTypes.baseName(type), isPerson ? equippedPersonShare : equippedShare);
        return streams.stream("equipped", id).nextDouble() < share;
    }
}
