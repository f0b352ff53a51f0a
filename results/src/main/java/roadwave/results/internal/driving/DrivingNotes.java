package roadwave.results.internal.driving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.PilotStatus;

/** What went wrong in a platoon in a way that leaves its metrics looking good. */
final class DrivingNotes {
    private static final Set<String> ENDS = Set.of("joined", "merged", "left", "split", "lane change ordered");

    private final double deadlineS;
    private final Set<String> waiting = new HashSet<>();
    private final Set<String> asking = new HashSet<>();
    private final IdentityHashMap<PilotStatus, Steps> steps = new IdentityHashMap<>();
    private boolean anyAborted;

    /** Of one member. */
    private static final class Steps {
        long all;
        long stale;
        long cutOff;
    }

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

    void stepped(PilotStatus pilot) {
        Steps own = steps.get(pilot);
        if (own == null) {
            own = new Steps();
            steps.put(pilot, own);
        }
        own.all++;
        own.cutOff += pilot.isCutOff() ? 1 : 0;
        own.stale += !pilot.isCutOff() && pilot.isCooperating() && pilot.stalestAgeS() > deadlineS ? 1 : 0;
    }

    List<String> notes() {
        var notes = new ArrayList<String>();
        if (anyAborted || !asking.isEmpty() || !waiting.isEmpty()) {
            notes.add("a manoeuvre was aborted or did not end, so the platoon's metrics lack it; see platoon-log.csv");
        }
        if (steps.values().stream().anyMatch(own -> 2 * own.stale > own.all)) {
            notes.add(
                    "a follower drove mostly on information older than metrics.deadline; one that hardly reacts has a low string gain and jerk, so read them beside its spacing error");
        }
        if (steps.values().stream().anyMatch(own -> 2 * own.cutOff > own.all)) {
            notes.add(
                    "a follower was cut off from its predecessor most of the time, and so not under its controller; see platoon-log.csv");
        }
        return notes;
    }
}
