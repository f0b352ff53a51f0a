package roadwave.results.internal.radio;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Scene;

/**
 * Keeps each pair's data age from reception times, for as long as the two are within range.
 *
 * <p>Who is in range is surveyed whenever the sender generates a CAM. When a pair has crossed the range since the last
 * survey, the moment is worked out from their velocities, so the CAM rate does not limit the accuracy.
 */
final class AgeTracker {
    /** A pair that has been out of range and silent this long starts afresh if it meets again. */
    private static final long FORGOTTEN_AFTER_NS = 60 * Time.SECOND_NS;

    private static final long SWEEP_PERIOD_NS = 5 * Time.SECOND_NS;

    private final Scheduler scheduler;
    private final Scene scene;
    private final double rangeM;
    private final Window window;
    private final AgeStatistics statistics;
    private final @Nullable PairLog pairLog;

    // All by slot.
    private @Nullable Listeners[] bySender = new Listeners[0];
    private long[] enteredNs = new long[0];
    private long[] vacatedNs = new long[0];
    /** OUT_OF_RANGE but during a survey. */
    private int[] surveyedBins = new int[0];
    /** A position among {@link #indexed}. Stale entries are told by not pointing back. */
    private int[] positions = new int[0];

    private @Nullable Listeners indexed;
    private long lastVacatedNs = -1;

    AgeTracker(
            Scheduler scheduler,
            Scene scene,
            double rangeM,
            Window window,
            AgeStatistics statistics,
            @Nullable PairLog pairLog) {
        this.scheduler = scheduler;
        this.scene = scene;
        this.rangeM = rangeM;
        this.window = window;
        this.statistics = statistics;
        this.pairLog = pairLog;
    }

    void entered(Vehicle vehicle) {
        if (vehicle.slot() == bySender.length) {
            int capacity = 2 * bySender.length + 1;
            bySender = Arrays.copyOf(bySender, capacity);
            enteredNs = Arrays.copyOf(enteredNs, capacity);
            vacatedNs = Arrays.copyOf(vacatedNs, capacity);
            positions = Arrays.copyOf(positions, capacity);
            surveyedBins = new int[capacity];
            Arrays.fill(surveyedBins, PairAge.OUT_OF_RANGE);
        }
        enteredNs[vehicle.slot()] = scheduler.nowNs();
        bySender[vehicle.slot()] = new Listeners(vehicle, scheduler.nowNs());
    }

    /** Closes the vehicle's pairs as a sender. Those in which it receives are closed when their sender is next seen. */
    void leaving(Vehicle vehicle) {
        close(Objects.requireNonNull(bySender[vehicle.slot()]));
        bySender[vehicle.slot()] = null;
        vacatedNs[vehicle.slot()] = scheduler.nowNs();
        lastVacatedNs = scheduler.nowNs();
        indexed = null;
    }

    void closeAll() {
        for (Listeners listeners : bySender) {
            if (listeners != null) {
                close(listeners);
            }
        }
    }

    void survey(Vehicle sender, Audience audience) {
        Listeners listeners = index(sender);
        long nowNs = scheduler.nowNs();
        for (int member = 0; member < audience.count; member++) {
            int slot = audience.slots[member];
            surveyedBins[slot] = audience.bins[member];
            positionOf(listeners, slot);
        }
        for (int position = 0; position < listeners.size; position++) {
            int slot = listeners.slots[position];
            if (surveyedBins[slot] != listeners.bins[position]) {
                changeBin(listeners, position, surveyedBins[slot]);
            }
            surveyedBins[slot] = PairAge.OUT_OF_RANGE;
        }
        if (nowNs / SWEEP_PERIOD_NS != listeners.surveyedNs / SWEEP_PERIOD_NS) {
            forgetParted(listeners);
        }
        listeners.surveyedNs = nowNs;
    }

    void received(Cam cam, Vehicle receiver) {
        if (!cam.sender().isPresent()) {
            return;
        }
        Listeners listeners = index(cam.sender());
        int position = positionOf(listeners, receiver.slot());
        int bin = listeners.bins[position];
        long nowNs = scheduler.nowNs();
        PairAge pair = listeners.pairs[position];
        pair.account(cam.sender(), bin, nowNs, window, statistics);
        pair.receive(cam, nowNs, bin != PairAge.OUT_OF_RANGE && nowNs >= window.fromNs(), statistics);
    }

    /** The CAM's frame has ended, or it was dropped: whoever does not have it by now has missed it. */
    void settled(Cam cam) {
        // A leaving sender's pairs are closed before its queue is emptied.
Listeners listeners = bySender[cam.sender().slot()];
if (listeners != null && cam.sender().isPresent()) { listeners.settledSequence = cam.sequence(); }
    }

    /** Makes {@link #positions} refer to the sender's pairs. A frame's receptions all come at once, so this is rare. */
    private Listeners index(Vehicle sender) {
        Listeners listeners = Objects.requireNonNull(bySender[sender.slot()]);
        if (!listeners.equals(indexed)) {
            closeDeparted(listeners);
            for (int position = 0; position < listeners.size; position++) {
                positions[listeners.slots[position]] = position;
            }
            indexed = listeners;
        }
        return listeners;
    }

    /** Adds the pair if it is new. */
    private int positionOf(Listeners listeners, int slot) {
        int position = positions[slot];
        if (position >= listeners.size || listeners.slots[position] != slot) {
            position = listeners.add(
                    new PairAge(scene.body(slot).vehicle(), pairLog == null ? null : new PairLog.Totals()));
            positions[slot] = position;
        }
        return position;
    }

    private void changeBin(Listeners listeners, int position, int bin) {
        int before = listeners.bins[position];
        boolean crossesRange = before == PairAge.OUT_OF_RANGE || bin == PairAge.OUT_OF_RANGE;
        long changedNs = crossesRange ? crossingNs(listeners, listeners.slots[position]) : scheduler.nowNs();
        if (bin == PairAge.OUT_OF_RANGE) {
            part(listeners, position, changedNs);
        } else {
            listeners.pairs[position].account(listeners.sender, before, changedNs, window, statistics);
        }
        listeners.bins[position] = bin;
    }

    /** When the pair crossed the range; no earlier than the last survey, or than either one's entry. */
    private long crossingNs(Listeners listeners, int slot) {
        long earliestNs = Math.max(listeners.surveyedNs, enteredNs[slot]);
        double agoS = scene.body(listeners.sender.slot()).secondsSinceApart(scene.body(slot), rangeM, scene.nowS());
        return agoS < Time.toSeconds(scheduler.nowNs() - earliestNs)
                ? scheduler.nowNs() - Time.fromSeconds(agoS)
                : earliestNs;
    }

    private void part(Listeners listeners, int position, long partedNs) {
        int bin = listeners.bins[position];
        PairAge pair = listeners.pairs[position];
        pair.account(listeners.sender, bin, partedNs, window, statistics);
        if (bin != PairAge.OUT_OF_RANGE && partedNs > window.fromNs()) {
            pair.endOutage(listeners.settledSequence, partedNs, statistics);
        }
    }

    private void closeDeparted(Listeners listeners) {
        if (lastVacatedNs < listeners.surveyedNs) {
            return;
        }
        for (int position = listeners.size - 1; position >= 0; position--) {
            long leftNs = vacatedNs[listeners.slots[position]];
            if (leftNs >= listeners.surveyedNs && !listeners.pairs[position].receiver.isPresent()) {
                part(listeners, position, leftNs);
                forget(listeners, position);
            }
        }
    }

    private void forgetParted(Listeners listeners) {
        for (int position = listeners.size - 1; position >= 0; position--) {
            if (listeners.bins[position] == PairAge.OUT_OF_RANGE
                    && scheduler.nowNs() - listeners.pairs[position].accountedUntilNs() > FORGOTTEN_AFTER_NS) {
                forget(listeners, position);
            }
        }
    }

    private void close(Listeners listeners) {
        closeDeparted(listeners);
        Body sender = scene.body(listeners.sender.slot());
        for (int position = listeners.size - 1; position >= 0; position--) {
            int slot = listeners.slots[position];
            boolean inRange = sender.distanceM(scene.body(slot), scene.nowS()) <= rangeM;
            part(listeners, position, inRange ? scheduler.nowNs() : crossingNs(listeners, slot));
            forget(listeners, position);
        }
    }

    private void forget(Listeners listeners, int position) {
        PairAge pair = listeners.pairs[position];
        if (pairLog != null && pair.totals != null) {
            pairLog.add(listeners.sender, pair.receiver, pair.totals);
        }
        listeners.removeAt(position);
        indexed = null;
    }
}
