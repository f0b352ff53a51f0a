package roadwave.results.internal.driving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.control.Pilot;

/** What went wrong in a platoon in a way that leaves its metrics looking good. */
final class DrivingNotes {
    private static final Set<String> ENDS = Set.of("joined", "merged", "left", "split", "lane change ordered");

    private final double deadlineS;
    private final Set<String> waiting = new HashSet<>();
    private final Set<String> asking = new HashSet<>();
    private boolean anyAborted;

    /** By member: its steps on stale information less its other steps. */
    private final Map<String, int[]> staleBalances = new HashMap<>();

    DrivingNotes(long deadlineNs) {
        deadlineS = Time.toSeconds(deadlineNs);
    }

    void happened(String vehicleId, String event) {
        anyAborted |= event.endsWith(" aborted");
        if (event.endsWith(" requested")) {
            asking.add(vehicleId);
        } else if (ENDS.contains(event)) {
            asking.remove(vehicleId);
        } else if (event.equals("lane change waits")) {
            waiting.add(vehicleId);
        } else if (event.equals("lane changed")) {
            waiting.remove(vehicleId);
        }
    }

    void stepped(Pilot pilot) {
        boolean isStale = pilot.isCooperating() && pilot.stalestAgeS() > deadlineS;
        staleBalances.computeIfAbsent(pilot.vehicle().id(), unused -> new int[1])[0] += isStale ? 1 : -1;
    }

    List<String> notes() {
        var notes = new ArrayList<String>();
        if (anyAborted || !asking.isEmpty() || !waiting.isEmpty()) {
            notes.add("a manoeuvre was aborted or did not end, so the platoon's metrics lack it; see platoon-log.csv");
        }
        if (staleBalances.values().stream().anyMatch(balance -> balance[0] > 0)) {
            notes.add(
                    "a follower drove mostly on information older than metrics.deadline; one that hardly reacts has a low string gain and jerk, so read them beside its spacing error");
        }
        return notes;
    }
}
