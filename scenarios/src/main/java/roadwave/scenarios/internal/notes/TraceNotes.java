package roadwave.scenarios.internal.notes;

import java.util.Map;
import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.VehicleType;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.trace.Trace;

/** Notes on the settings that a trace leaves unused or overrules. */
record TraceNotes(ScenarioSettings settings, Roster roster, Notes notes, Trace trace) {
    void write() {
        if (settings.driving().isEmpty()
                && settings.sumo().isEmpty()
                && notes.durationS() > Time.toSeconds(trace.durationNs()) + 1) {
            notes.add("duration outlasts the trace, which has no vehicle after "
                    + Notes.seconds(Time.toSeconds(trace.durationNs())));
        }
        if (settings.sumo().isEmpty()) {
            types();
        }
    }

    private void types() {
        Set<String> usedElsewhere = roster.types(group -> true);
        Map<String, VehicleType> replayed = trace.vehicleTypes();
        settings.vehicleTypes().forEach((name, given) -> {
            if (usedElsewhere.contains(name)) {
                return;
            }
            VehicleType actual = replayed.get(name);
            if (actual == null) {
                TypeNotes.unused(name, given, notes);
                return;
            }
            Section type = TypeNotes.section(name, given, notes);
            type.idle("the trace moves its vehicles", "engineLag", "maxAcceleration", "maxDeceleration");
            if (trace.sizes(name)) {
                type.idle(
                        "a vType of trace.vehicleTypes or the trace gives the dimensions", "length", "width", "height");
            }
        });
    }
}
