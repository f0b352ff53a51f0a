package roadwave.engine.internal;

/** A reusable event: pending at most once, and free to be moved or cancelled. Made by {@link Scheduler#timer}. */
public final class Timer {
    static final int NOT_QUEUED = -1;

    final String name;
    final Phase phase;
    final Runnable action;
    int heapIndex = NOT_QUEUED;

    /** Which of the queue's heaps holds it. */
    boolean isSoon;

    private final Scheduler scheduler;

    Timer(Scheduler scheduler, String name, Phase phase, Runnable action) {
        this.scheduler = scheduler;
        this.name = name;
        this.phase = phase;
        this.action = action;
    }

    /** Fires at the given time instead of any pending one; rejects the past. */
    public void startAt(long timeNs) {
        scheduler.enqueue(this, timeNs);
    }

    /** Fires after the given delay instead of any pending time; rejects a delay that overflows the clock. */
    public void startAfter(long delayNs) {
        startAt(Math.addExact(scheduler.nowNs(), delayNs));
    }

    /** Does nothing unless the timer is pending. */
    public void cancel() {
        scheduler.dequeue(this);
    }

    public boolean isPending() {
        return heapIndex != NOT_QUEUED;
    }
}
