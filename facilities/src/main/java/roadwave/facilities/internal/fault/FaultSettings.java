package roadwave.facilities.internal.fault;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.List;
import java.util.OptionalLong;
import roadwave.facilities.internal.IdPatterns;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.internal.Vehicle;

/** An entry of the scenario's {@code faults}: what goes wrong, when, and on which links. */
public record FaultSettings(
        @Setting(inline = true, doc = "What goes wrong.") FaultModel kind,

        @Setting(unit = NANOSECOND, orElse = "0 s", range = NOT_NEGATIVE, doc = "When it starts.")
        long fromNs,

        @Setting(unit = NANOSECOND, range = POSITIVE, doc = "When it ends; never by default.")
        OptionalLong toNs,

        @Setting(orElse = "[]", doc = "Ids whose frames it hits, where p.* matches a prefix; all by default.")
        List<String> senders,

        @Setting(orElse = "[]", doc = "Ids at which it hits; all by default.")
        List<String> receivers) {

    public FaultSettings {
        if (toNs.isPresent() && toNs.getAsLong() <= fromNs) {
            throw new SettingException("to", "expected a time after from");
        }
    }

    boolean covers(Vehicle sender, Vehicle receiver, long nowNs) {
        return nowNs >= fromNs
                && nowNs < toNs.orElse(Long.MAX_VALUE)
                && IdPatterns.anyMatches(senders, sender.id())
                && IdPatterns.anyMatches(receivers, receiver.id());
    }
}
