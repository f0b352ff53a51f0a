package roadwave.scenarios.internal.notes;

import roadwave.engine.internal.Time;
import roadwave.mobility.internal.highway.Stretch;
import roadwave.results.internal.radio.MetricsSettings;
import roadwave.scenarios.internal.settings.Recording;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on what is measured and recorded. */
record MetricsNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    void write() {
        if (!settings.records(Recording.VEHICLES)) {
            notes.top().idle("record does not list vehicles", "recordInterval");
        }
        MetricsSettings given = settings.metrics();
        Section metrics = notes.top().section("metrics");
        if (given.binWidthM() > given.rangeM()) {
            metrics.remark("binWidth", "is cut to metrics.range, which leaves one bin");
        }
        if (settings.driving().traffic().isPresent()
                && Stretch.of(settings.driving(), settings.vehicleTypes()).followsPlatoons()) {
            metrics.remark("stretch", "stays where it is, while the traffic moves along with the platoons");
        }
        if (!roster.sendsCams()) {
            metrics.remark("deadline", "is for the age of CAMs, and cam.model is none");
        } else if (Time.toSeconds(given.deadlineNs()) >= notes.durationS()) {
            metrics.remark("deadline", "is never passed: the run ends at " + Notes.seconds(notes.durationS()));
        } else if (given.deadlineNs() < settings.cam().periodNs()) {
            notes.add("metrics.deadline is shorter than the time between CAMs, so it is passed even with no loss");
        }
    }
}
