package roadwave.engine.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Work that a spare core may take. If none has by the time that it is needed, its owner does it. */
public final class Chore {
    /** About what it costs to wake a parked thread. */
    private static final int SPINS = 2000;

    private final Runnable work;
    private final Runnable withdraw;
    private final Thread owner = Thread.currentThread();
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile boolean done;
    private @Nullable Throwable failure;

    Chore(Runnable work, SpareCores offeredTo) {
        this.work = work;
        withdraw = () -> offeredTo.withdraw(this);
    }

    public boolean isDone() {
        return done;
    }

    /** Returns once the work is done, and throws what it threw. Only for the thread that offered it. */
    public void finish() {
        withdraw.run();
        doUnlessTaken();
        for (int spin = 0; !done; spin++) {
            if (spin < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    void doUnlessTaken() {
        if (taken.compareAndSet(false, true)) {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            done = true;
            if (!owner.equals(Thread.currentThread())) {
                LockSupport.unpark(owner);
            }
        }
    }
}
