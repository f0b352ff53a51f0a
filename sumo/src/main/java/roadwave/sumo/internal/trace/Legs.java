package roadwave.sumo.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import roadwave.input.InputException;

/** Joins each sample of a source to the same vehicle's next, reading no further ahead than that needs. */
final class Legs {
    static final int MOST_SAMPLES_AHEAD = 1_000_000;

    private final StepSource source;
    private final Optional<ToLongFunction<String>> longestGapNs;
    private final Deque<Batch> ahead = new ArrayDeque<>();
    private final Map<String, Leg> unjoined = new HashMap<>();
    private long steps;
    private long readToNs;
    private int samplesAhead;
    private boolean hasEnded;

    private record Batch(long timeNs, List<Leg> legs) {}

    /** Without a longest gap for each id, a vehicle that is missing from a step has left. */
    Legs(StepSource source, Optional<ToLongFunction<String>> longestGapNs) {
        this.source = source;
        this.longestGapNs = longestGapNs;
    }

    boolean hasNext() {
        return !ahead.isEmpty() || read();
    }

    long nextNs() {
        return ahead.getFirst().timeNs();
    }

    /** The legs that start at {@link #nextNs}. */
    List<Leg> next() {
        List<Leg> legs = ahead.removeFirst().legs();
        samplesAhead -= legs.size();
        hasNext();
        for (Leg leg : legs) {
            complete(leg);
            Leg following = leg.next();
            if (following == null) {
                unjoined.remove(leg.id, leg);
            } else if (!leg.hasSpeeds()) {
                complete(following);
            }
        }
        return legs;
    }

    private void complete(Leg leg) {
        while (leg.next() == null && reaches(leg, readToNs + 1, steps + 1) && read()) {
            if (samplesAhead > MOST_SAMPLES_AHEAD) {
                throw new InputException("the trace has more than the limit of " + MOST_SAMPLES_AHEAD
                        + " samples within a gap in those of " + leg.id + "; set a shorter trace.longestGap");
            }
        }
    }

    private boolean reaches(Leg leg, long timeNs, long step) {
        return longestGapNs.isEmpty()
                ? step == leg.step + 1
                : timeNs > leg.startNs
                        && timeNs - leg.startNs <= longestGapNs.get().applyAsLong(leg.id);
    }

    private boolean read() {
        Step step = hasEnded ? null : source.next();
        if (step == null) {
            hasEnded = true;
            return false;
        }
        steps++;
        readToNs = step.timeNs();
        var legs = new ArrayList<Leg>(step.samples().size());
        step.samples().forEach((id, sample) -> legs.add(new Leg(id, false, readToNs, sample, steps)));
        step.persons().forEach((id, sample) -> legs.add(new Leg(id, true, readToNs, sample, steps)));
        for (Leg leg : legs) {
            Leg before = unjoined.put(leg.id, leg);
            if (before != null && reaches(before, readToNs, steps)) {
                before.leadTo(leg);
            }
        }
        samplesAhead += legs.size();
        ahead.addLast(new Batch(readToNs, legs));
        return true;
    }
}
