package roadwave.scenarios.internal.notes;

import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sidelink.internal.Pool;
import roadwave.sidelink.internal.SidelinkModel;

/** Notes on the signals that a scenario leaves out, under any access technology. */
record CutOffNotes(ScenarioSettings settings, Notes notes) {
    void write() {
        RadioSettings given = settings.radio();
        Section radio = notes.top().section("radio");
        Hearing hearing = settings.hearing();
        double weakestDbm = given.weakestSignalDbm(hearing);
        if (given.interferenceFloorDbm().orElse(Double.NEGATIVE_INFINITY) > hearing.sensitivityDbm()) {
            radio.remark(
                    "interferenceFloor",
                    "acts as " + Notes.level(weakestDbm) + ": signals that reach the sensitivity always count");
        }
        boolean isSidelink = settings.access() instanceof SidelinkModel;
        if (!isSidelink && given.ccaThresholdDbm() < weakestDbm) {
            radio.remark(
                    "ccaThreshold",
                    "acts as " + Notes.level(weakestDbm) + ": weaker signals are ignored, by radio.interferenceFloor");
        }
        double busyDbm = isSidelink ? Pool.BUSY_DBM : RadioSettings.ETSI_BUSY_DBM;
        if (weakestDbm > busyDbm) {
            notes.add("radio.interferenceFloor hides load from cbr_etsi, which counts from " + Notes.level(busyDbm)
                    + ": signals under " + Notes.level(weakestDbm) + " are ignored");
        }
        if (given.interferenceRadiusM().orElse(Double.POSITIVE_INFINITY)
                < settings.metrics().rangeM()) {
            notes.add(
                    "radio.interferenceRadius is inside metrics.range: farther pairs hear nothing, and count as below_sensitivity");
        }
        radio.idle("every power is worked out for its own frame", "distantRefresh");
    }
}
