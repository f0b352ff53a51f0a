package roadwave.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpareCoresTest {
    private final SpareCores cores = new SpareCores();

    @AfterEach
    void giveBack() {
        cores.close();
    }

    @Test
    void theOwnerDoesWhatNobodyTook() {
        var doer = new CompletableFuture<Thread>();
        Chore chore = cores.offer(() -> doer.complete(Thread.currentThread()));
        assertThat(doer).isNotDone();

        chore.finish();

        assertThat(doer).isCompletedWithValue(Thread.currentThread());
    }

    @Test
    void aFailureOnALentThreadReachesTheOwner() {
        Thread lent = lend();
        var doer = new CompletableFuture<Thread>();
        Chore chore = cores.offer(() -> {
            doer.complete(Thread.currentThread());
            throw new IllegalStateException("broken");
        });

        assertThat(doer.join()).isEqualTo(lent);
        assertThatThrownBy(chore::finish).hasMessage("broken");
    }

    @Test
    void aCancelledChoreNeverRunsAndATakenOneIsWaitedFor() {
        lend();
        var release = new CompletableFuture<Boolean>();
        var started = new CompletableFuture<Boolean>();
        Chore first = cores.offer(() -> {
            started.complete(true);
            release.join();
        });
        var ran = new CompletableFuture<Boolean>();
        Chore second = cores.offer(() -> ran.complete(true));
        started.join();

        assertThat(second.cancelOrAwait()).isFalse();
        release.complete(true);
        assertThat(first.cancelOrAwait()).isTrue();
        var last = new CompletableFuture<Boolean>();
        cores.offer(() -> last.complete(true));
        last.join();
        assertThat(ran).isNotDone();
    }

    @Test
    void everySharedPartIsDoneOnce() {
        lend();
        var done = new AtomicIntegerArray(50);

        IntStream.range(0, 2000).forEach(round -> cores.share(done.length(), done::incrementAndGet));

        assertThat(IntStream.range(0, done.length()).map(done::get)).containsOnly(2000);
    }

    private Thread lend() {
        var thread = new Thread(cores::lend);
        thread.start();
        while (cores.count() == 0) {
            Thread.onSpinWait();
        }
        return thread;
    }
}
