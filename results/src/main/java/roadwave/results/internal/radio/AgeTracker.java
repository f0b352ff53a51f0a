package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.geometry.Scene;

/**
 * Keeps each pair's data age from reception times, for as long as the two are within range.
 *
 * <p>Who is in range is surveyed whenever the sender generates a CAM, and in between if those are rare. A pair near the
 * range is also looked at when a CAM arrives or its receiver leaves. When it has crossed the range since the last look,
 * the moment is worked out from their velocities.
 */
final class AgeTracker {
    /** A pair that has been out of range and silent this long starts afresh if it meets again. */
    private static final long FORGOTTEN_AFTER_NS = 60 * Time.SECOND_NS;

    /** Motion is taken as straight between accounts, so a sender's survey or a silence's account is due at this age. */
    static final long STALE_NS = 250 * Time.MILLISECOND_NS;

    private static final long SWEEP_PERIOD_NS = 5 * Time.SECOND_NS;

    /** No two road vehicles part faster, so a pair that is deep enough in range needs no second look. */
    private static final double FASTEST_PARTING_MPS = 200;

    private final Scheduler scheduler;
    private final Scene scene;
    private final MetricsSettings settings;
    private final double rangeM;
    private final Window window;
    private final AgeStatistics statistics;
    private final @Nullable PairLog pairLog;
    private final AgeLedger ledger;
    /** For single pairs, which cross the range or part at times of their own. */
    private final AgeLedger sideLedger;

    private final Tooth unheard = Tooth.unheardSince(0);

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
            MetricsSettings settings,
            Window window,
            AgeStatistics statistics,
            @Nullable PairLog pairLog) {
        this.scheduler = scheduler;
        this.scene = scene;
        this.settings = settings;
        rangeM = settings.reachM();
        this.window = window;
        this.statistics = statistics;
        this.pairLog = pairLog;
        ledger = new AgeLedger(window, statistics);
        sideLedger = new AgeLedger(window, statistics);
    }

    void entered(Vehicle vehicle, boolean sendsCams) {
        if (vehicle.slot() == bySender.length) {
            int capacity = 2 * bySender.length + 1;
            bySender = Arrays.copyOf(bySender, capacity);
            enteredNs = Arrays.copyOf(enteredNs, capacity);
            vacatedNs = Arrays.copyOf(vacatedNs, capacity);
            positions = Arrays.copyOf(positions, capacity);
            surveyedBins = new int[capacity];
            Arrays.fill(surveyedBins, Listeners.OUT_OF_RANGE);
        }
        enteredNs[vehicle.slot()] = scheduler.nowNs();
        bySender[vehicle.slot()] = sendsCams ? new Listeners(vehicle, scheduler.nowNs(), pairLog) : null;
    }

    /** Closes the vehicle's pairs as a sender. Those in which it receives are closed when their sender is next seen. */
    void leaving(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            lookAgainAtSendersTo(vehicle);
        }
        Listeners listeners = bySender[vehicle.slot()];
        if (listeners != null) {
            close(listeners);
        }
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

    /** The senders that were last surveyed before the given time. */
    List<Vehicle> unsurveyedSince(long timeNs) {
        var senders = new ArrayList<Vehicle>();
        for (Listeners listeners : bySender) {
            if (listeners != null && listeners.surveyedNs < timeNs) {
                senders.add(listeners.sender);
            }
        }
        return senders;
    }

    /** Null once the sender has left, since its pairs are closed before its queue is emptied. */
    @Nullable
    CamFates fatesOf(Cam cam) {
        Listeners listeners = bySender[cam.sender().slot()];
        return listeners != null && cam.sender().isPresent() ? listeners.fates : null;
    }

    void survey(Vehicle sender, Audience audience) {
        Listeners listeners = index(sender);
        long nowNs = scheduler.nowNs();
        for (int member = 0; member < audience.count; member++) {
            int slot = audience.slots[member];
            surveyedBins[slot] = audience.bins[member];
            positionOf(listeners, slot);
        }
        ledger.open(nowNs);
        for (int position = 0; position < listeners.size; position++) {
            int slot = listeners.slots[position];
            if (surveyedBins[slot] != listeners.bins[position]) {
                changeBin(listeners, position, surveyedBins[slot]);
            } else if (surveyedBins[slot] != Listeners.OUT_OF_RANGE
                    && listeners.teeth[position].isHeard()
                    && nowNs - listeners.teeth[position].accountedUntilNs > STALE_NS) {
                ledger.carryOn(listeners, position);
            }
            surveyedBins[slot] = Listeners.OUT_OF_RANGE;
        }
        ledger.close();
        if (nowNs / SWEEP_PERIOD_NS != listeners.surveyedNs / SWEEP_PERIOD_NS) {
            forgetParted(listeners);
        }
        listeners.surveyedNs = nowNs;
    }

    void received(Cam cam, int[] receiverSlots, int count) {
        if (!cam.sender().isPresent()) {
            return;
        }
        Listeners listeners = index(cam.sender());
        long nowNs = scheduler.nowNs();
        Tooth fresh = Tooth.of(cam, listeners.fates.after(cam), nowNs);
        int firstEdgeBin = settings.binOf(rangeM - driftM(listeners));
        ledger.open(nowNs);
        for (int receiver = 0; receiver < count; receiver++) {
            int position = positionOf(listeners, receiverSlots[receiver]);
            if (listeners.bins[position] == Listeners.OUT_OF_RANGE || listeners.bins[position] >= firstEdgeBin) {
                lookAgain(listeners, position);
            }
            Tooth last = listeners.teeth[position];
            if (listeners.bins[position] != Listeners.OUT_OF_RANGE && nowNs >= window.fromNs()) {
                ledger.account(listeners, position).receptions++;
                listeners.logReception(position);
            }
            listeners.teeth[position] =
                    cam.sequence() > listeners.deliveredSequence || last.isOlderThan(cam) ? fresh : last.reset(nowNs);
        }
        ledger.close();
        listeners.deliveredSequence = Math.max(listeners.deliveredSequence, cam.sequence());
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
            position = listeners.add(scene.body(slot).vehicle(), unheard);
            positions[slot] = position;
        }
        return position;
    }

    /** The most by which a pair's distance can have changed since the survey. */
    private double driftM(Listeners listeners) {
        return FASTEST_PARTING_MPS * Time.toSeconds(scheduler.nowNs() - listeners.surveyedNs);
    }

    private double distanceM(Listeners listeners, int slot) {
        return scene.body(listeners.sender.slot()).distanceM(scene.body(slot), scene.nowS());
    }

    /** Settles a crossing of the range since the survey, ahead of what happens to the pair now. */
    private void lookAgain(Listeners listeners, int position) {
        double distanceM = distanceM(listeners, listeners.slots[position]);
        boolean inRange = distanceM <= rangeM;
        if (inRange == (listeners.bins[position] == Listeners.OUT_OF_RANGE)) {
            changeBin(listeners, position, inRange ? settings.binOf(distanceM) : Listeners.OUT_OF_RANGE);
        }
    }

    private void lookAgainAtSendersTo(Vehicle receiver) {
        for (Listeners listeners : bySender) {
            if (listeners != null
                    && !listeners.sender.equals(receiver)
                    && Math.abs(distanceM(listeners, receiver.slot()) - rangeM) <= driftM(listeners)) {
                lookAgain(index(listeners.sender), positionOf(listeners, receiver.slot()));
            }
        }
    }

    private void changeBin(Listeners listeners, int position, int bin) {
        if (bin == Listeners.OUT_OF_RANGE || listeners.bins[position] == Listeners.OUT_OF_RANGE) {
            long crossedNs = crossingNs(listeners, listeners.slots[position]);
            endStay(listeners, position, crossedNs);
            if (!listeners.teeth[position].isHeard()) {
                listeners.teeth[position] = Tooth.unheardSince(crossedNs);
            }
        } else {
            ledger.carryOn(listeners, position);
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

    /** Ends a pair's stay in range, or out of it. An outage that is still open counts up to here. */
    private void endStay(Listeners listeners, int position, long endNs) {
        sideLedger.open(endNs);
        sideLedger.carryOn(listeners, position);
        sideLedger.close();
        Tooth tooth = listeners.teeth[position];
        long silenceNs = endNs - tooth.silentSinceNs;
        if (listeners.bins[position] != Listeners.OUT_OF_RANGE
                && endNs > window.fromNs()
                && silenceNs > tooth.overdueAgeNs(listeners.receivers[position])) {
            statistics.addOutage(silenceNs);
        }
    }

    private void closeDeparted(Listeners listeners) {
        if (lastVacatedNs < listeners.surveyedNs) {
            return;
        }
        for (int position = listeners.size - 1; position >= 0; position--) {
            long leftNs = vacatedNs[listeners.slots[position]];
            if (leftNs >= listeners.surveyedNs && !listeners.receivers[position].isPresent()) {
                endStay(listeners, position, leftNs);
                forget(listeners, position);
            }
        }
    }

    private void forgetParted(Listeners listeners) {
        for (int position = listeners.size - 1; position >= 0; position--) {
            if (listeners.bins[position] == Listeners.OUT_OF_RANGE
                    && scheduler.nowNs() - listeners.teeth[position].accountedUntilNs > FORGOTTEN_AFTER_NS) {
                forget(listeners, position);
            }
        }
    }

    private void close(Listeners listeners) {
        closeDeparted(listeners);
        for (int position = listeners.size - 1; position >= 0; position--) {
            int slot = listeners.slots[position];
            boolean inRange = distanceM(listeners, slot) <= rangeM;
            endStay(listeners, position, inRange ? scheduler.nowNs() : crossingNs(listeners, slot));
            forget(listeners, position);
        }
    }

    private void forget(Listeners listeners, int position) {

        listeners.removeAt(position);
        indexed = null;
    }
}
