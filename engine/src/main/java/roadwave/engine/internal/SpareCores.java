package roadwave.engine.internal;

import java.util.ArrayList;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * The threads of a study that have no run to make, lent to the runs that are left. A run must give the same result
 * whoever does its chores, and when.
 */
public final class SpareCores {
    /** About as long as it takes to park a thread and wake it again. */
    static final int SPINS = 2000;

    private final Queue<Chore> offered = new ConcurrentLinkedQueue<>();
    private final Queue<Thread> parked = new ConcurrentLinkedQueue<>();
    private final AtomicInteger lent = new AtomicInteger();
    private volatile boolean closed;

    /** How many threads do chores now. Use it to size work, never to decide a result. */
    public int count() {
        return lent.get();
    }

    public Chore offer(Runnable work) {
        var chore = new Chore(work);
        if (count() > 0 && !closed) {
            offered.add(chore);
            LockSupport.unpark(parked.poll());
        }
        return chore;
    }

    /** Does the parts from 0 to below {@code parts}, in any order and on any threads, and returns when all are done. */
    public void share(int parts, IntConsumer part) {
        var next = new AtomicInteger();
        Runnable work = () -> {
            for (int index = next.getAndIncrement(); index < parts; index = next.getAndIncrement()) {
                part.accept(index);
            }
        };
        var chores = new ArrayList<Chore>();
        for (int helper = Math.min(count(), parts - 1); helper > 0; helper--) {
            chores.add(offer(work));
        }
        try {
            work.run();
        } finally {
            chores.forEach(Chore::finish);
        }
    }

    /** Has the calling thread do chores until {@link #close}. */
    public void lend() {
        lent.incrementAndGet();
        int idleSpins = 0;
        while (!closed && !Thread.currentThread().isInterrupted()) {
            Chore chore = offered.poll();
            if (chore != null) {
                chore.doUnlessTaken();
                idleSpins = 0;
            } else if (idleSpins++ < SPINS) {
                Thread.onSpinWait();
            } else {
                park();
            }
        }
    }

    /** Gives the threads back. Chores that are offered later are done by their owners. */
    public void close() {
        closed = true;
        parked.forEach(LockSupport::unpark);
    }

    /** It looks once more after signing up, so that no offer in between goes unseen. */
    private void park() {
        parked.add(Thread.currentThread());
        if (offered.isEmpty() && !closed) {
            LockSupport.park(this);
        }
        parked.remove(Thread.currentThread());
    }
}
