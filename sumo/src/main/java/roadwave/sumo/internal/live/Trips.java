package roadwave.sumo.internal.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import roadwave.sumo.internal.trace.Step;

/** The trips that SUMO's vehicles complete, with a radio or without. */
public final class Trips {
    /** SUMO's own limit for a halt. */
    private static final double HALTING_MPS = 0.1;

    private final Map<String, Underway> underway = new HashMap<>();
    private final List<Trip> completed = new ArrayList<>();

    /** {@code stops} counts how often the vehicle came to a halt. */
    public record Trip(long fromNs, long toNs, int stops) {}

    private static final class Underway {
        final long fromNs;
        boolean isMoving;
        int stops;

        Underway(long fromNs) {
            this.fromNs = fromNs;
        }
    }

    Trips() {}

    /** A vehicle that is missing from a step may only be teleporting, so SUMO names those that have arrived. */
    void add(Step step, List<String> arrivedIds) {
        step.samples().forEach((id, sample) -> {
            Underway trip = underway.computeIfAbsent(id, unused -> new Underway(step.timeNs()));
            boolean isMoving = sample.speedMps() > HALTING_MPS;
            trip.stops += trip.isMoving && !isMoving ? 1 : 0;
            trip.isMoving = isMoving;
        });
        for (String id : arrivedIds) {
            Underway trip = underway.remove(id);
            if (trip != null) {
                completed.add(new Trip(trip.fromNs, step.timeNs(), trip.stops));
            }
        }
    }

    /** Those that ended in this time. */
    public List<Trip> ended(long fromNs, long toNs) {
        return completed.stream()
                .filter(trip -> trip.toNs() >= fromNs && trip.toNs() <= toNs)
                .toList();
    }
}
