package roadwave.engine.internal;

/**
 * The pending timers by time, then phase, then insertion. Most events are set only a moment ahead, while most timers wait
 * for long. Each kind has a heap of its own, so that the many events sift through a small one.
 */
final class EventQueue {
    private static final int PHASE_SHIFT = 56;
    private static final long SOON_NS = 5 * Time.MILLISECOND_NS;

    private final TimerHeap soon = new TimerHeap();
    private final TimerHeap later = new TimerHeap();
    private long insertions;

    /** The heap that holds the first timer; an empty one if there is none. */
    TimerHeap leading() {
        return soon.isBefore(later) ? soon : later;
    }

    /** Adds the timer, or moves it if it is queued. */
    void put(Timer timer, long timeNs, long nowNs) {
        boolean isSoon = timeNs - nowNs < SOON_NS;
        if (timer.isPending() && timer.isSoon != isSoon) {
            remove(timer);
        }
        timer.isSoon = isSoon;
        (isSoon ? soon : later).put(timer, timeNs, (long) timer.phase.ordinal() << PHASE_SHIFT | insertions++);
    }

    void remove(Timer timer) {
        (timer.isSoon ? soon : later).remove(timer);
    }
}
