package roadwave.facilities.internal.den;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BYTE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import java.util.Optional;
import roadwave.engine.internal.Time;
import roadwave.facilities.Application;
import roadwave.facilities.Node;
import roadwave.facilities.internal.GeoSettings;
import roadwave.facilities.internal.Warning;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mac80211p.AccessCategory;

/** One node warns of a hazard at a set time, and repeats the DENM. The defaults suit the end of a queue. */
@ModelName(value = "hazard-warning", doc = "One node sends a DENM at a set time, and repeats it.")
public record HazardWarning(
        @Setting(doc = "Id of the node that warns.") String origin,

        @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it detects the hazard.")
        double startS,

        @Setting(unit = SECOND, orElse = "500 ms", range = POSITIVE, doc = "Time between repeats, at least 1 ms.")
        double intervalS,

        @Setting(unit = SECOND, orElse = "20 s", range = NOT_NEGATIVE, doc = "For how long it repeats.")
        double durationS,

        @Setting(
                unit = SECOND,
                orElse = "20 s",
                range = POSITIVE,
                doc = "When the warning expires, which also ends the repeats.")
        double validityS,

        @Setting(unit = METRE, orElse = "1000 m", range = POSITIVE, doc = "Receivers farther away ignore the warning.")
        double radiusM,

        @Setting(unit = BYTE, orElse = "300 B", range = POSITIVE, doc = "Everything above LLC.")
        int sizeBytes,

        @Setting(orElse = "video", doc = "The DENM's access category.")
        AccessCategory accessCategory,

        @Setting(doc = "Has the DENMs forwarded through an area; without it they go one hop.")
        Optional<GeoSettings> geoBroadcast)
        implements Application {

    private static final double SHORTEST_INTERVAL_S = 0.001;

    public HazardWarning {
        Denm.requireFits(sizeBytes, geoBroadcast);
        if (intervalS < SHORTEST_INTERVAL_S) {
            throw new SettingException("interval", "expected at least 1 ms");
        }
    }

    @Override
    public void start(Node node) {
        var service = new DenService(
                node, new Warning.Kind("hazard", radiusM, validityS, sizeBytes, accessCategory, geoBroadcast));
        long intervalNs = Time.fromSeconds(intervalS);
        long repeats = Math.max(0, Time.fromSeconds(Math.min(durationS, validityS)) - 1) / intervalNs;
        // An origin that enters late takes up the repeats that are left.
        long lateNs = Time.fromSeconds(node.timeS()) - Time.fromSeconds(startS);
        long missed = lateNs > 0 ? (lateNs - 1) / intervalNs + 1 : 0;
        if (node.id().equals(origin) && missed <= repeats) {
            node.after(
                    Time.toSeconds(missed * intervalNs - lateNs),
                    () -> service.announce(service.raise(), repeats - missed, intervalS));
        }
    }
}
