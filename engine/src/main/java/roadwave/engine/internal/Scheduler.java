package roadwave.engine.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The clock and its pending events, which run in a total order: by time, then {@link Phase}, then insertion. */
public final class Scheduler {
    private final EventQueue queue = new EventQueue();
    private @Nullable EventLog log;
    private long nowNs;
    private long fingerprint;

    public long nowNs() {
        return nowNs;
    }

    /** Makes an idle timer. The name labels it in the event log and enters the fingerprint. */
    public Timer timer(String name, Phase phase, Runnable action) {
        return new Timer(this, name, phase, action);
    }

    /** Runs the action at {@code firstNs} and then once a period, until the returned timer is cancelled. */
    public Timer every(String name, Phase phase, long firstNs, long periodNs, Runnable action) {
        if (periodNs <= 0) {
            throw new IllegalArgumentException("the period of " + name + " must be > 0, got " + periodNs + " ns");
        }
        var repeating = new Runnable() {
            final Timer timer = timer(name, phase, this);

            @Override
            public void run() {
                timer.startAfter(periodNs);
                action.run();
            }
        };
        repeating.timer.startAt(firstNs);
        return repeating.timer;
    }

    public void logTo(EventLog eventLog) {
        log = eventLog;
    }

    /** Runs every event up to and including {@code endNs}, and leaves the clock there. */
    public void runUntil(long endNs) {
        requireNotPast("the end of the run", endNs);
        for (TimerHeap heap = queue.leading(); !heap.isEmpty() && heap.firstTimeNs() <= endNs; heap = queue.leading()) {
            runFirst(heap);
        }
        nowNs = endNs;
    }

    /** Runs the events of the given phases until none is left, and discards all others. */
    public void drain(Set<Phase> phases) {
        for (TimerHeap heap = queue.leading(); !heap.isEmpty(); heap = queue.leading()) {
            if (phases.contains(heap.first().phase)) {
                runFirst(heap);
            } else {
                heap.remove(heap.first());
            }
        }
    }

    /** A hash of the time and name of every event so far: equal fingerprints mean equal behaviour. */
    public long fingerprint() {
        return fingerprint;
    }

    void enqueue(Timer timer, long timeNs) {
        requireNotPast(timer.name, timeNs);
        queue.put(timer, timeNs, nowNs);
    }

    void dequeue(Timer timer) {
        if (timer.isPending()) {
            queue.remove(timer);
        }
    }

    private void runFirst(TimerHeap heap) {
        Timer timer = heap.first();
        nowNs = heap.firstTimeNs();
        heap.remove(timer);
        if (timer.phase != Phase.OBSERVATION) {
            fingerprint = Keys.combine(fingerprint + timer.name.hashCode(), nowNs);
        }
        if (log != null) {
            log.event(nowNs, timer.phase, timer.name);
        }
        timer.action.run();
    }

    private void requireNotPast(String what, long timeNs) {
        if (timeNs < nowNs) {
            throw new IllegalArgumentException(what + " is set for " + timeNs + " ns, but it is " + nowNs + " ns");
        }
    }
}
