package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Chore;
import roadwave.engine.internal.SpareCores;

/**
 * Work that is put off, and then done in batches on a spare core, if there is one. Tasks run one at a time and in the
 * order of their adding, so their result depends neither on the batches nor on the threads.
 */
final class Backlog {
    /** About a millisecond of work: long against waking a thread, and short enough to let other chores through. */
    private static final int BATCH_TASKS = 512;

    private static final int BATCH_NUMBERS = 1 << 14;

    private final SpareCores cores;
    private Batch filling = new Batch();
    private Batch handedOver = new Batch();
    private @Nullable Chore underWay;

    /** A task on a range of an array, which is valid during the call only. */
    interface NumbersTask {
        void run(int[] numbers, int from, int to);
    }

    private static final class Batch implements Runnable {
        final List<Runnable> tasks = new ArrayList<>();
        /** It starts small, for the sake of short runs. */
        int[] numbers = new int[BATCH_NUMBERS / 64];

        int numberCount;

        @Override
        public void run() {
            tasks.forEach(Runnable::run);
        }
    }

    Backlog(SpareCores cores) {
        this.cores = cores;
    }

    /** The task may use nothing that the caller goes on to change. */
    void add(Runnable task) {
        filling.tasks.add(task);
        if (filling.tasks.size() == BATCH_TASKS) {
            handOver();
        }
    }

    /** The task gets a copy of the first {@code count} numbers. */
    void add(int[] numbers, int count, NumbersTask task) {
        if (filling.numberCount + count > filling.numbers.length) {
            handOver();
            if (filling.numbers.length < Math.max(count, BATCH_NUMBERS)) {
                filling.numbers = new int[2 * Math.max(count, filling.numbers.length)];
            }
        }
        int[] copy = filling.numbers;
        int from = filling.numberCount;
        System.arraycopy(numbers, 0, copy, from, count);
        filling.numberCount += count;
        add(() -> task.run(copy, from, from + count));
    }

    /** Returns once every task is done. */
    void finish() {
        handOver();
        awaitBatch();
    }

    /** Returns once no other thread is at work, and leaves the later tasks undone. */
    void awaitBatch() {
        Chore chore = underWay;
        underWay = null;
        if (chore != null) {
            chore.finish();
        }
    }

    private void handOver() {
        awaitBatch();
        Batch full = filling;
        filling = handedOver;
        filling.tasks.clear();
        filling.numberCount = 0;
        handedOver = full;
        underWay = cores.offer(full);
        if (cores.count() == 0) {
            // Nobody else will do it, and it is still in the processor's cache.
            awaitBatch();
        }
    }
}
