package roadwave.engine.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a study that have no run to make, lent to the runs that are left. A run must give the same result
 * whoever does its chores, and when.
 */
public final class SpareCores {
    private final Deque<Chore> offered = new ArrayDeque<>();
    private volatile int lent;
    private boolean closed;

    /** How many threads do chores now. Use it to size work, never to decide a result. */
    public int count() {
        return lent;
    }

    public Chore offer(Runnable work) {
        var chore = new Chore(work, this);
        synchronized (this) {
            offered.addLast(chore);
            notifyAll();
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
        for (int helper = Math.min(lent, parts - 1); helper > 0; helper--) {
            chores.add(offer(work));
        }
        try {
            work.run();
        } finally {
            chores.forEach(Chore::finish);
        }
    }

    /** Has the calling thread do chores until {@link #close}. */
    public void lend() throws InterruptedException {
        synchronized (this) {
            lent++;
        }
        for (Chore chore = take(); chore != null; chore = take()) {
            chore.doUnlessTaken();
        }
    }

    /** Gives the threads back. Chores that are offered later are done by their owners. */
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    synchronized void withdraw(Chore chore) {
        offered.remove(chore);
    }

    private synchronized @Nullable Chore take() throws InterruptedException {
        while (offered.isEmpty() && !closed) {
            wait();
        }
        return closed ? null : offered.removeFirst();
    }
}
