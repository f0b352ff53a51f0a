package roadwave.engine.internal;

import java.util.Arrays;

/** A binary min-heap of timers by time, then rank. Keys lie in arrays to keep sifting in cache. */
final class TimerHeap {
    private Timer[] timers = new Timer[64];
    private long[] timesNs = new long[64];
    private long[] ranks = new long[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    Timer first() {
        return timers[0];
    }

    long firstTimeNs() {
        return timesNs[0];
    }

    /** Whether its first timer is due before the other heap's, which may be empty. */
    boolean isBefore(TimerHeap other) {
        return size > 0 && (other.size == 0 || precedes(0, other.timesNs[0], other.ranks[0]));
    }

    /** Adds the timer, or moves it if it is queued. */
    void put(Timer timer, long timeNs, long rank) {
        int hole = timer.isPending() ? timer.heapIndex : appendHole();
        settle(hole, timer, timeNs, rank);
    }

    void remove(Timer timer) {
        int hole = timer.heapIndex;
        timer.heapIndex = Timer.NOT_QUEUED;
        size--;
        if (hole != size) {
            settle(hole, timers[size], timesNs[size], ranks[size]);
        }
    }

    private int appendHole() {
        if (size == timers.length) {
            timers = Arrays.copyOf(timers, 2 * size);
            timesNs = Arrays.copyOf(timesNs, 2 * size);
            ranks = Arrays.copyOf(ranks, 2 * size);
        }
        return size++;
    }

    private void settle(int start, Timer timer, long timeNs, long rank) {
        int hole = start;
        while (hole > 0 && !precedes((hole - 1) / 2, timeNs, rank)) {
            hole = fill(hole, (hole - 1) / 2);
        }
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && precedes(child + 1, timesNs[child], ranks[child])) {
                child++;
            }
            if (!precedes(child, timeNs, rank)) {
                break;
            }
            hole = fill(hole, child);
        }
        place(hole, timer, timeNs, rank);
    }

    private boolean precedes(int index, long timeNs, long rank) {
        return timesNs[index] < timeNs || (timesNs[index] == timeNs && ranks[index] < rank);
    }

    /** Moves an entry into the hole and returns the hole that this leaves. */
    private int fill(int hole, int from) {
        place(hole, timers[from], timesNs[from], ranks[from]);
        return from;
    }

    private void place(int index, Timer timer, long timeNs, long rank) {
        timers[index] = timer;
        timesNs[index] = timeNs;
        ranks[index] = rank;
        timer.heapIndex = index;
    }
}
