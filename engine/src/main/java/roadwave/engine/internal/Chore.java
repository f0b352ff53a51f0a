package roadwave.engine.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Work that a spare core may take. Only the thread that offered it may wait for it. */
public final class Chore {
    private final Runnable work;
    private final Thread owner = Thread.currentThread();
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile boolean done;
    private volatile boolean isOwnerParked;
    private boolean isCancelled;
    private @Nullable Throwable failure;

    Chore(Runnable work) {
        this.work = work;
    }

    /** Does the work if nobody has taken it, returns once it is done, and throws what it threw. */
    public void finish() {
        doUnlessTaken();
        await();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Keeps the work from starting, or else waits for its end. Returns whether it was done without a failure. */
    public boolean cancelOrAwait() {
        isCancelled |= taken.compareAndSet(false, true);
        if (!isCancelled) {
            await();
        }
        return !isCancelled && failure == null;
    }

    void doUnlessTaken() {
        if (taken.compareAndSet(false, true)) {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            done = true;
            if (isOwnerParked) {
                LockSupport.unpark(owner);
            }
        }
    }

    private void await() {
        for (int spin = 0; !done && spin < SpareCores.SPINS; spin++) {
            Thread.onSpinWait();
        }
        if (!done) {
            isOwnerParked = true;
            while (!done) {
                LockSupport.park(this);
            }
        }
    }
}
