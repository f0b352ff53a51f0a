package roadwave.facilities.internal.dcc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.facilities.internal.StationClock;
import roadwave.phy.internal.access.Transceiver;

/** Measures ETSI's busy ratio for one station's gate, and holds back senders while that is closed. */
public final class Gatekeeper {
    static final long SAMPLE_PERIOD_NS = 100 * Time.MILLISECOND_NS;
    private static final int MOST_WAITING = 16;

    private final CongestionControl.@Nullable Gate gate;
    private final StationClock clock;
    private final Transceiver radio;
    private final Timer opening;
    private final Deque<Runnable> waiting = new ArrayDeque<>(0);
    private final BurstBudget burst = new BurstBudget();
    private long sampledBusyNs = -1;

    public Gatekeeper(CongestionControl control, StationClock clock, Transceiver radio, RandomGenerator random) {
        this.gate = control.newGate().orElse(null);
        this.clock = clock;
        this.radio = radio;
        opening = clock.timer("gate opens", this::admit);
        if (gate != null) {
            // Stations share no clock, so each samples at its own phase.
            clock.every("busy ratio", random.nextLong(2 * SAMPLE_PERIOD_NS), SAMPLE_PERIOD_NS, this::sample);
        }
    }

    public boolean isOpen() {
        return gate == null || (waiting.isEmpty() && gate.opensAtNs() <= clock.nowNs());
    }

    /** Runs the sender now or when its turn comes; false if too many are waiting already. */
    public boolean offer(Runnable sender) {
        if (isOpen()) {
            sender.run();
            return true;
        }
        if (waiting.size() == MOST_WAITING) {
            return false;
        }
        waiting.addLast(sender);
        awaitOpening();
        return true;
    }

    /** As {@link #offer}, but the sender passes at once while the burst budget lasts. */
    public boolean offerUrgent(Runnable sender) {
        if (burst.spend(clock.nowNs())) {
            sender.run();
            return true;
        }
        return offer(sender);
    }

    /** Closes the gate behind a frame. */
    public void released(long airtimeNs) {
        if (gate != null) {
            gate.released(airtimeNs, clock.nowNs());
            awaitOpening();
        }
    }

    private void sample() {
        long busyNs = radio.etsiBusyNs(clock.nowNs());
        if (sampledBusyNs >= 0) {
            Objects.requireNonNull(gate).sample((double) (busyNs - sampledBusyNs) / SAMPLE_PERIOD_NS, clock.nowNs());
            awaitOpening();
        }
        sampledBusyNs = busyNs;
    }

    private void admit() {
        waiting.removeFirst().run();
        awaitOpening();
    }

    private void awaitOpening() {
        if (gate != null && !waiting.isEmpty()) {
            opening.startAt(Math.max(clock.nowNs(), gate.opensAtNs()));
        }
    }
}
