package roadwave.benchmarks.internal;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;

/** The time for one event, among so many periodic timers. */
@State(Scope.Thread)
public class EventQueueBenchmark {
    private static final int EVENTS = 10_000;
    private static final long SPACING_NS = 1000;

    @Param({"100", "10000"})
    public int timers;

    private final Scheduler scheduler = new Scheduler();

    @Setup
    public void fill() {
        var random = new SplittableRandom(1);
        for (int timer = 0; timer < timers; timer++) {
            scheduler.every(
                    "tick", Phase.APPLICATION, random.nextLong(timers * SPACING_NS), timers * SPACING_NS, () -> {});
        }
    }

    @Benchmark
    @OperationsPerInvocation(EVENTS)
    public long event() {
        scheduler.runUntil(scheduler.nowNs() + EVENTS * SPACING_NS);
        return scheduler.fingerprint();
    }
}
