package roadwave.scenarios.internal.safety;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.scenarios.internal.study.Shard;

/**
 * A process's threads. A shard takes its own share of the parts first, and then the others from the last. Those are
 * mostly in the {@link Ledger} by then, so shards that run together share the work, and none waits for another.
 */
final class ThreadWorkers implements Workers, AutoCloseable {
    private final int threads;
    private final Optional<Shard> shard;
    private final ExecutorService pool;

    ThreadWorkers(int threads, Optional<Shard> shard) {
        this.threads = threads;
        this.shard = shard;
        pool = Executors.newFixedThreadPool(threads);
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> part) {
        int[] order = orderOf(count);
        var results = new AtomicReferenceArray<T>(count);
        var next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int place = next.getAndIncrement(); place < count; place = next.getAndIncrement()) {
                    results.set(order[place], part.apply(order[place]));
                }
            } finally {
                // After a failure, the others take no more.
                next.set(count);
            }
        };
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(worker, pool))
                            .limit(threads)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private int[] orderOf(int count) {
        int shards = shard.map(Shard::count).orElse(1);
        int own = shard.map(Shard::index).orElse(1) - 1;
        IntStream others = IntStream.range(0, count)
                .filter(part -> part % shards != own)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(part -> Math.floorMod(part - own, shards))
                        .thenComparing(Comparator.reverseOrder()))
                .mapToInt(part -> part);
        return IntStream.concat(IntStream.iterate(own, part -> part < count, part -> part + shards), others)
                .toArray();
    }
}
