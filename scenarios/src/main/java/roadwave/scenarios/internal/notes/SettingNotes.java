package roadwave.scenarios.internal.notes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import roadwave.mac80211p.internal.Ieee80211bd;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sidelink.internal.SidelinkModel;
import roadwave.sumo.internal.trace.Trace;

/** Asks each subject for its notes. */
public final class SettingNotes {
    private SettingNotes() {}

    /** For a run whose vehicles were not known beforehand, given the names of the types that it met, and met in sumo.platoons. */
    public static List<String> ofUnusedTypes(
            ScenarioSettings settings, long durationNs, Set<String> met, Set<String> metInPlatoons) {
        var notes = new Notes(settings, durationNs);
        Set<String> onTheRoad = new Roster(settings).types(group -> true);
        settings.vehicleTypes().forEach((name, type) -> {
            if (!met.contains(name)) {
                TypeNotes.unused(name, type, notes);
            } else if (!metInPlatoons.contains(name) && !onTheRoad.contains(name)) {
                TypeNotes.section(name, type, notes)
                        .idle(
                                "no member of a platoon has that type, and SUMO drives the others by their vType",
                                "engineLag",
                                "maxAcceleration",
                                "maxDeceleration");
            }
        });
        return notes.list();
    }

    /** Takes settings that have passed every check. */
    public static List<String> of(ScenarioSettings settings, long durationNs, Optional<Trace> trace) {
        var roster = new Roster(settings);
        var notes = new Notes(settings, durationNs);
        new RoadNotes(settings, roster, notes).write();
        new TypeNotes(settings, roster, notes).write();
        trace.ifPresent(replayed -> new TraceNotes(settings, roster, notes, replayed).write());
        new PlatoonNotes(settings, roster, notes).write();
        new ApplicationNotes(settings, roster, notes).write();
        new MetricsNotes(settings, roster, notes).write();
        if (!roster.sendsCams() && !roster.maySendMessages()) {
            notes.top().idle("nothing is sent", "radio", "channel", "buildings", "access", "mac", "dcc", "faults");
            return notes.list();
        }
        new SendingNotes(settings, roster, notes).write();
        if (settings.access() instanceof Ieee80211bd bd) {
            new Ieee80211bdNotes(settings, roster, notes, bd).write();
        }
        if (roster.mostRadios() < 2) {
            notes.top().idle("there is no second radio", "channel", "buildings", "faults");
            notes.top().section("radio").idleBut("there is no second radio", "bitrate");
            return notes.list();
        }
        if (settings.access() instanceof SidelinkModel sidelink) {
            new SidelinkNotes(settings, roster, notes, sidelink).write();
        } else {
            new ReceiverNotes(settings, roster, notes).write();
        }
        new CutOffNotes(settings, notes).write();
        new ChannelNotes(settings, roster, notes).write();
        new BlockerNotes(settings, roster, notes).write();
        new FaultNotes(settings, roster, notes).write();
        return notes.list();
    }
}
