package roadwave.mac80211p.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Timer;
import roadwave.mac80211p.AccessCategory;
import roadwave.phy.internal.medium.Radio;

/** Decides when a station's access categories get the medium, and which of them. */
final class Contention {
    private final Scheduler scheduler;
    private final Radio radio;
    private final RandomGenerator random;
    private final Consumer<AccessQueue> send;
    private final Timer access;
    /** By priority. */
    private final AccessQueue[] queues =
            Arrays.stream(AccessCategory.values()).map(AccessQueue::of).toArray(AccessQueue[]::new);

    private long reservedUntilNs;
    private long eifsUntilNs;

    /** {@code send} must start a transmission from the queue that it is given. */
    Contention(Scheduler scheduler, Radio radio, RandomGenerator random, Consumer<AccessQueue> send) {
        this.scheduler = scheduler;
        this.radio = radio;
        this.random = random;
        this.send = send;
        access = scheduler.timer("channel access", Phase.CHANNEL_ACCESS, this::grant);
    }

    AccessQueue queue(AccessCategory category) {
        return queues[category.ordinal()];
    }

    void add(AccessQueue queue, DataFrame frame) {
        if (queue.isAtRest() && (radio.isBusy() || scheduler.nowNs() < reservedUntilNs)) {
            queue.draw(random);
        }
        queue.frames.addLast(frame);
        resume();
    }

    /** Starts the back-off that follows every completed or abandoned frame, even with nothing more to send. */
    void backOff(AccessQueue queue) {
        queue.drawAfresh(random);
        resume();
    }

    void retry(AccessQueue queue, DataFrame frame) {
        queue.retries++;
        queue.frames.addFirst(frame);
        queue.drawFromWiderWindow(random);
        resume();
    }

    /** Virtual carrier sense: the medium counts as busy until then. Called only while it really is. */
    void reserveUntil(long timeNs) {
        reservedUntilNs = timeNs;
    }

    /** Called only while the medium is busy; 0 cancels the extension. */
    void extendWaitUntil(long timeNs) {
        eifsUntilNs = timeNs;
    }

    void freeze() {
        access.cancel();
        long idleNs = scheduler.nowNs() - idleSinceNs();
        boolean atRest = true;
        for (AccessQueue queue : queues) {
            queue.freeze(idleNs);
            atRest &= queue.isAtRest();
        }
        radio.watchCarrier(!atRest);
    }

    void resume() {
        radio.watchCarrier(true);
        if (radio.isBusy()) {
            return;
        }
        long firstNs = Long.MAX_VALUE;
        for (AccessQueue queue : queues) {
            firstNs = Math.min(firstNs, dueNs(queue));
        }
        if (firstNs != Long.MAX_VALUE) {
            access.startAt(firstNs);
        }
    }

    void stop() {
        access.cancel();
    }

    private void grant() {
        int due = 0;
        for (int priority = 0; priority < queues.length; priority++) {
            due |= dueNs(queues[priority]) == scheduler.nowNs() ? 1 << priority : 0;
        }
        int winner = Integer.numberOfTrailingZeros(due);
        send.accept(queues[winner]);
        // After the transmission has frozen the counters, so that the idle slots before it are not taken off the draws.
        for (int loser = winner + 1; loser < queues.length; loser++) {
            if ((due & (1 << loser)) != 0) {
                queues[loser].drawFromWiderWindow(random);
            }
        }
    }

    private long dueNs(AccessQueue queue) {
        return queue.frames.isEmpty() ? Long.MAX_VALUE : queue.dueNs(idleSinceNs(), scheduler.nowNs());
    }

    private long idleSinceNs() {
        return Math.max(radio.idleSinceNs(), Math.max(reservedUntilNs, eifsUntilNs));
    }
}
