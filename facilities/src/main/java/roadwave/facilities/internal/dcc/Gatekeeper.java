package roadwave.facilities.internal.dcc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.facilities.CongestionControl;
import roadwave.facilities.internal.StationClock;
import roadwave.input.internal.Models;
import roadwave.phy.internal.access.Transceiver;

/** Measures ETSI's busy ratio for one station's gate, and holds back senders while that is closed. */
public final class Gatekeeper {
    static final long SAMPLE_PERIOD_NS = 100 * Time.MILLISECOND_NS;
    private static final int MOST_WAITING = 16;

    /** Beyond the end of any run. */
    private static final double LONGEST_INTERVAL_S = 1e8;

    private final CongestionControl.@Nullable Gate gate;
    private final StationClock clock;
    private final Transceiver radio;
    private final Timer opening;
    private final Deque<Runnable> waiting = new ArrayDeque<>(0);
    private final BurstBudget burst = new BurstBudget();
    private long sampledBusyNs = -1;
    private long releasedNs = -1;
    private long opensAtNs;

    public Gatekeeper(CongestionControl control, StationClock clock, Transceiver radio, RandomGenerator random) {
        // A gate that never closes needs no measuring.
        gate = control instanceof NoCongestionControl ? null : control.newGate();
        if (gate == null && !(control instanceof NoCongestionControl)) {
            throw new ModelFailure("the congestion control " + Models.nameOf(control.getClass()) + " made no gate");
        }
        this.clock = clock;
        this.radio = radio;
        opening = clock.timer("gate opens", this::admit);
        if (gate != null) {
            // Stations share no clock, so each samples at its own phase.
            clock.every("busy ratio", random.nextLong(2 * SAMPLE_PERIOD_NS), SAMPLE_PERIOD_NS, this::sample);
        }
    }

    public boolean isOpen() {
        return waiting.isEmpty() && opensAtNs <= clock.nowNs();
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
            releasedNs = clock.nowNs();
            gate.passed(Time.toSeconds(airtimeNs));
            follow(gate);
        }
    }

    private void sample() {
        long busyNs = radio.etsiBusyNs(clock.nowNs());
        if (gate != null && sampledBusyNs >= 0) {
            gate.measured(
                    (double) (busyNs - sampledBusyNs) / SAMPLE_PERIOD_NS,
                    releasedNs < 0 ? Double.POSITIVE_INFINITY : Time.toSeconds(clock.nowNs() - releasedNs));
            follow(gate);
        }
        sampledBusyNs = busyNs;
    }

    private void admit() {
        waiting.removeFirst().run();
        awaitOpening();
    }

    private void follow(CongestionControl.Gate changed) {
        double intervalS = changed.intervalS();
        if (!(intervalS >= 0)) {
            throw new ModelFailure("congestion control asked " + clock.vehicle().id() + " to wait " + intervalS + " s");
        }
        opensAtNs = releasedNs < 0 ? 0 : releasedNs + Time.fromSeconds(Math.min(intervalS, LONGEST_INTERVAL_S));
        awaitOpening();
    }

    private void awaitOpening() {
        if (!waiting.isEmpty()) {
            opening.startAt(Math.max(clock.nowNs(), opensAtNs));
        }
    }
}
