package roadwave.results.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.SpareCores;

class BacklogTest {
    private static final int TASKS = 100_000;

    private final SpareCores cores = new SpareCores();
    private final Backlog backlog = new Backlog(cores);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void tasksRunInOrderWithAnyNumberOfSpareCores(int spare) {
        ExecutorService pool = Executors.newCachedThreadPool();
        for (int core = 0; core < spare; core++) {
            pool.submit(() -> {
                cores.lend();
                return true;
            });
        }
        var done = new ArrayList<Integer>();
        try {
            IntStream.range(0, TASKS).forEach(task -> backlog.add(() -> done.add(task)));
            backlog.finish();
        } finally {
            cores.close();
            pool.shutdown();
        }

        assertThat(done).isEqualTo(IntStream.range(0, TASKS).boxed().toList());
    }

    @Test
    void aTaskGetsTheNumbersAsTheyWereHoweverMany() {
        var sums = new ArrayList<Integer>();
        int[] numbers = new int[200_000];

        for (int count : List.of(0, 3, 50_000, 50_000, 200_000, 7)) {
            Arrays.fill(numbers, 1);
            backlog.add(
                    numbers,
                    count,
                    (copy, from, to) -> sums.add(Arrays.stream(copy, from, to).sum()));
            Arrays.fill(numbers, 0);
        }
        backlog.finish();

        assertThat(sums).containsExactly(0, 3, 50_000, 50_000, 200_000, 7);
    }

    @Test
    void aFailureReachesTheOwnerOnce() {
        backlog.add(() -> {
            throw new IllegalStateException("disk full");
        });

        assertThatThrownBy(backlog::finish).hasMessage("disk full");
        backlog.awaitBatch();
    }
}
