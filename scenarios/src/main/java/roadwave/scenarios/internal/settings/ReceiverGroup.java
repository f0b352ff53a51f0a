package roadwave.scenarios.internal.settings;

import java.util.List;
import roadwave.facilities.internal.IdPatterns;
import roadwave.input.Setting;
import roadwave.phy.internal.access.Combining;

/** An entry of {@code receiverGroups}: roadside units that act as one receiver. */
public record ReceiverGroup(
        @Setting(
                doc =
                        "The roadside unit that stands for the group: it sends, runs applications, and gives its id and place.")
        String lead,

        @Setting(doc = "The roadside units that serve it as antennas beside its own, where a.* matches a prefix.")
        List<String> antennas,

        @Setting(orElse = "maximum-ratio", doc = "Whether the best antenna counts, or the sum of their SINRs.")
        Combining combining) {

    public boolean hasAntenna(String unitId) {
        return !unitId.equals(lead) && antennas.stream().anyMatch(pattern -> IdPatterns.matches(pattern, unitId));
    }

    /** Without the lead, and in order. */
    public List<String> antennaIds(List<RoadsideUnit> units) {
        return units.stream()
                .map(RoadsideUnit::id)
                .filter(this::hasAntenna)
                .sorted()
                .toList();
    }
}
