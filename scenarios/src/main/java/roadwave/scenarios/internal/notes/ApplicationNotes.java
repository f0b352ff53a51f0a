package roadwave.scenarios.internal.notes;

import roadwave.engine.internal.Time;
import roadwave.facilities.internal.ApplicationSettings;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.den.BrakeLight;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.input.internal.Binder;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the built-in {@code applications}. */
record ApplicationNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    private static final HazardWarning PLAIN_WARNING = Binder.parse("{origin: any, start: 0 s}", HazardWarning.class);

    void write() {
        for (int index = 0; index < settings.applications().size(); index++) {
            ApplicationSettings entry = settings.applications().get(index);
            String key = "applications." + index;
            if (entry.application() instanceof HazardWarning warning) {
                if (!IdPatterns.anyMatches(entry.nodes(), warning.origin())) {
                    notes.add(key + " never warns: its origin is not among its nodes");
                } else if (!notes.startsTooLate(key, warning.startS())) {
                    repeats(notes.section(key, warning, PLAIN_WARNING), warning);
                    if (Time.fromSeconds(warning.startS()) < settings.warmupNs()) {
                        notes.add(key + " starts within the warm-up, so its warning has no latency"
                                + (roster.isComplete() ? "" : " unless its origin enters after that"));
                    }
                }
            } else if (entry.application() instanceof BrakeLight light && roster.isComplete()) {
                brakeLight(key, light);
            }
        }
    }

    private static void repeats(Section section, HazardWarning warning) {
        if (warning.durationS() > warning.validityS()) {
            section.remark(
                    "duration",
                    "is cut short: the repeats end with the validity of " + Notes.seconds(warning.validityS()));
        }
        if (warning.intervalS() > Math.min(warning.durationS(), warning.validityS())) {
            section.idle("the warning ends before its first repeat", "interval");
        }
    }

    private void brakeLight(String key, BrakeLight light) {
        boolean canBrakeHarder = !roster.isScripted()
                && roster.types(Roster.Group::hasRadios).stream()
                        .map(roster::type)
                        .anyMatch(type -> type.engine().maxDecelerationMps2().max() > light.decelerationMps2());
        if (!canBrakeHarder) {
            notes.add(key + " never warns: no vehicle with a radio can brake harder than its deceleration");
        }
    }
}
