package roadwave.scenarios.internal.notes;

import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on {@code faults}. One of probability 0 is taken for a sweep's baseline, and draws none. */
record FaultNotes(ScenarioSettings settings, Notes notes) {
    void write() {
        for (int index = 0; index < settings.faults().size(); index++) {
            FaultSettings fault = settings.faults().get(index);
            String key = "faults." + index;
            notes.startsTooLate(key, Time.toSeconds(fault.fromNs()));
            if (fault.toNs().orElse(Long.MAX_VALUE) <= settings.warmupNs()) {
                notes.add(key + " ends within the warm-up, so the metrics see only its aftermath");
            }
            if (Set.copyOf(fault.senders()).size() == 1
                    && Set.copyOf(fault.senders()).equals(Set.copyOf(fault.receivers()))
                    && !fault.senders().get(0).endsWith("*")) {
                notes.idle(key, "its only sender is its only receiver");
            }
        }
    }
}
