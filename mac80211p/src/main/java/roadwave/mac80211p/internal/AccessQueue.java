package roadwave.mac80211p.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import roadwave.mac80211p.AccessCategory;
import roadwave.phy.internal.access.Packet;

/** One access category of one station: its waiting frames, contention window and back-off counter. */
final class AccessQueue {
    final Deque<DataFrame> frames = new ArrayDeque<>(1);
    /** How often the first frame has gone unacknowledged. */
    int retries;

    private final long aifsNs;
    private final int leastWindow;
    private final int largestWindow;
    private int window;
    /** Slots left when the medium last turned idle. */
    private int counter;

    private AccessQueue(int aifsSlots, int leastWindow, int largestWindow) {
        this.aifsNs = Timing.SIFS_NS + aifsSlots * Timing.SLOT_NS;
        this.leastWindow = leastWindow;
        this.largestWindow = largestWindow;
        window = leastWindow;
    }

    /** With the default parameters for operation outside a BSS. */
    static AccessQueue of(AccessCategory category) {
        return switch (category) {
            case VOICE -> new AccessQueue(2, 3, 7);
            case VIDEO -> new AccessQueue(3, 7, 15);
            case BEST_EFFORT -> new AccessQueue(6, 15, 1023);
            case BACKGROUND -> new AccessQueue(9, 15, 1023);
        };
    }

    /** Says whether the packet was waiting. The new frame has its place, and the back-off goes on. */
    boolean replace(Packet waiting, Supplier<DataFrame> newer) {
        boolean wasWaiting = false;
        for (int left = frames.size(); left > 0; left--) {
            DataFrame frame = frames.removeFirst();
            boolean isIt = frame.packet().equals(waiting);
            frames.addLast(isIt ? newer.get() : frame);
            wasWaiting |= isIt;
        }
        return wasWaiting;
    }

    boolean isAtRest() {
        return counter == 0 && frames.isEmpty();
    }

    /** The slot boundary, now or later, at which this category may send if the medium stays idle. */
    long dueNs(long idleSinceNs, long nowNs) {
        long countingSinceNs = idleSinceNs + aifsNs;
        long slotsUntilNow = -Math.floorDiv(countingSinceNs - nowNs, Timing.SLOT_NS);
        return countingSinceNs + Math.max(counter, slotsUntilNow) * Timing.SLOT_NS;
    }

    /** The counter falls at every slot boundary of an idle period, the one at the end of AIFS included. */
    void freeze(long idleNs) {
        if (idleNs >= aifsNs) {
            counter = (int) Math.max(0, counter - 1 - (idleNs - aifsNs) / Timing.SLOT_NS);
        }
    }

    void draw(RandomGenerator random) {
        counter = random.nextInt(window + 1);
    }

    void drawAfresh(RandomGenerator random) {
        window = leastWindow;
        retries = 0;
        draw(random);
    }

    void drawFromWiderWindow(RandomGenerator random) {
        window = Math.min(2 * window + 1, largestWindow);
        draw(random);
    }
}
