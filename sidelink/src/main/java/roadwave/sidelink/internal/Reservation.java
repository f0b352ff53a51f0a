package roadwave.sidelink.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;

/** Resources that recur every period for a station's CAMs, until their counter runs out. */
final class Reservation {
    private static final int LONGEST_SILENCE_MS = 1000;
    private static final int SHORTEST_COUNTED_PERIOD_MS = 20;

    private final Pool pool;
    private final RandomGenerator random;

    /** In the period in which they were last booked. */
    private final List<Resource> resources;

    private int width;
    private Message last;
    private int counter;

    /** Periods since then that were left unused for a one-shot. */
    private int excused;

    /** Books the resources for a first message. */
    Reservation(Pool pool, RandomGenerator random, List<Resource> resources, Message first) {
        this.pool = pool;
        this.random = random;
        this.resources = new ArrayList<>(resources);
        width = first.width;
        last = first;
        counter = drawCounter();
        book(first);
    }

    boolean isOver() {
        return counter == 0;
    }

    /** Whether the slot is one of its own in some period. */
    boolean recursAt(long slot) {
        return recursAt(resources, slot, pool);
    }

    static boolean recursAt(List<Resource> resources, long slot, Pool pool) {
        for (Resource resource : resources) {
            if ((slot - resource.slot()) % pool.timing().periodSlots() == 0) {
                return true;
            }
        }
        return false;
    }

    void excuseOnePeriod() {
        excused++;
    }

    /** Books the next period that is not too soon, unless the message does not fit it or the reservation has lapsed. */
    boolean tryToBook(Message message, long nowSlot, LongPredicate isTaken) {
        int periodSlots = pool.timing().periodSlots();
        long behindSlots =
                nowSlot + pool.timing().minWaitSlots() - resources.get(0).slot();
        long periods = Math.max(1, Math.floorDiv(behindSlots + periodSlots - 1, periodSlots));
        if (message.width > width || hasLapsed(periods - 1 - excused)) {
            return false;
        }
        for (Resource resource : resources) {
            long slot = resource.slot() + periods * periodSlots;
            if (slot > message.lastSlot || isTaken.test(slot)) {
                return false;
            }
        }
        message.wasAnnounced = periods == 1;
        resources.replaceAll(resource -> resource.later(periods * periodSlots));
        book(message);
        return true;
    }

    /** A message that is still waiting then no longer claims the next period. */
    void giveUp() {
        last.announcesPeriod = false;
    }

    /** Follows a message whose resource has been replaced. If a later one is booked already, this one moves alone. */
    void follow(Message message, Resource dropped, Resource replacement) {
        if (message.equals(last)) {
            // The new resource was selected for this message, and may have no room for a larger one.
            width = message.width;
            resources.set(resources.indexOf(dropped), replacement);
            resources.sort(Comparator.comparingLong(Resource::slot));
        } else {
            message.announcesPeriod = false;
        }
    }

    private boolean hasLapsed(long unusedPeriods) {
        return unusedPeriods >= pool.settings.reselectAfter().orElse(Integer.MAX_VALUE)
                || unusedPeriods * pool.timing().periodSlots() >= pool.grid().slotsIn(LONGEST_SILENCE_MS);
    }

    private void book(Message message) {
        counter--;
        if (counter == 0 && random.nextDouble() < pool.settings.keep()) {
            counter = drawCounter();
        }
        message.resources.addAll(resources);
        message.announcesPeriod = counter > 0;
        last = message;
        excused = 0;
    }

    /** For about a second, whatever the period under 100 ms. */
    private int drawCounter() {
        int countedSlots = Math.max(pool.timing().periodSlots(), pool.grid().slotsIn(SHORTEST_COUNTED_PERIOD_MS));
        int scale = (pool.grid().slotsIn(Timing.USUAL_PERIOD_MS) + countedSlots - 1) / countedSlots;
        return random.nextInt(5 * scale, 15 * scale + 1);
    }
}
