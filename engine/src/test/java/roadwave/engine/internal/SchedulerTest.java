package roadwave.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private final Scheduler scheduler = new Scheduler();
    private final List<String> fired = new ArrayList<>();

    private record Pending(int id, long timeNs, Phase phase) {}

    private Timer timer(String name, Phase phase) {
        return scheduler.timer(name, phase, () -> fired.add(name));
    }

    @Property(seed = "1", tries = 100)
    void ordersEventsAsAStableSortOfAPlainList(@ForAll long seed) {
        var random = new Random(seed);
        var clock = new Scheduler();
        var order = new ArrayList<Integer>();
        var timers = IntStream.range(0, 150)
                .mapToObj(id -> clock.timer("t", Phase.values()[id % 3], () -> order.add(id)))
                .toList();
        var plain = new ArrayList<Pending>();
        for (int step = 0; step < 600; step++) {
            int id = random.nextInt(timers.size());
            plain.removeIf(pending -> pending.id() == id);
            if (random.nextInt(4) == 0) {
                timers.get(id).cancel();
            } else {
                long timeNs = random.nextInt(20);
                timers.get(id).startAt(timeNs);
                plain.add(new Pending(id, timeNs, Phase.values()[id % 3]));
            }
        }

        clock.runUntil(20);

        plain.sort(Comparator.comparingLong(Pending::timeNs).thenComparing(Pending::phase));
        assertThat(order).isEqualTo(plain.stream().map(Pending::id).toList());
    }

    @Test
    void refusesThePastAndOverflow() {
        scheduler.runUntil(10);
        Timer timer = timer("late", Phase.APPLICATION);

        assertThatThrownBy(() -> timer.startAt(9)).hasMessageContaining("late");
        assertThatThrownBy(() -> timer.startAfter(Long.MAX_VALUE)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Time.fromSeconds(1e10)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Time.fromSeconds(Double.NaN)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void repeatsUntilCancelledAndLogsEachEvent() {
        var loggedNs = new ArrayList<Long>();
        scheduler.logTo((timeNs, phase, name) -> loggedNs.add(timeNs));
        Timer tick = scheduler.every("tick", Phase.APPLICATION, 5, 10, () -> {});

        scheduler.runUntil(25);
        tick.cancel();
        scheduler.runUntil(100);

        assertThat(loggedNs).containsExactly(5L, 15L, 25L);
    }

    @Test
    void drainRunsOnlyTheChosenPhases() {
        scheduler.every("tick", Phase.APPLICATION, 0, 1, () -> fired.add("tick"));
        timer("end", Phase.FRAME_END).startAt(7);

        scheduler.drain(Set.of(Phase.FRAME_END));

        assertThat(fired).containsExactly("end");
    }

    @Test
    void fingerprintFollowsBehaviourButNotObservation() {
        assertThat(fingerprint(3, true)).isEqualTo(fingerprint(3, false)).isNotEqualTo(fingerprint(4, false));
    }

    private static long fingerprint(long periodNs, boolean observed) {
        var clock = new Scheduler();
        clock.every("model", Phase.MOBILITY, 0, periodNs, () -> {});
        if (observed) {
            clock.every("recorder", Phase.OBSERVATION, 0, 2, () -> {});
        }
        clock.runUntil(20);
        return clock.fingerprint();
    }
}
