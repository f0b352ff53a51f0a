package roadwave.results.internal.radio;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * Follows every CAM from generation to its fate at each radio in range, for delivery and for data age. It is told of
 * events in their order, but later and on any thread, so it reads nothing of the simulation that can change.
 */
final class CamMetrics {
    /** How often {@link #surveyQuietSenders} is due. */
    static final long QUIET_CHECK_NS = 100 * Time.MILLISECOND_NS;

    private final MetricsSettings settings;
    private final Window window;
    private final @Nullable PairLog pairLog;
    private final Tracks tracks;
    private final DeliveryCounts delivery;
    private final AgeStatistics statistics;
    private final AgeLedger ledger;
    private final AgeTracker ages;
    private final Deque<Audience> spares = new ArrayDeque<>();
    /** Those of the CAMs that senders have left behind, queued or on air. */
    private final IdentityHashMap<Cam, Audience> orphans = new IdentityHashMap<>();

    /** By slot. */
    private @Nullable Pairs[] senders = {};

    private long copiedForNs;

    CamMetrics(MetricsSettings settings, Window window, @Nullable PairLog pairLog) {
        this.settings = settings;
        this.window = window;
        this.pairLog = pairLog;
        tracks = new Tracks(settings.reachM());
        delivery = new DeliveryCounts(settings);
        statistics = new AgeStatistics(settings);
        ledger = new AgeLedger(settings, window, statistics);
        ages = new AgeTracker(tracks, settings, ledger);
    }

    void entered(Vehicle radio, Motion motion, boolean sendsCams, long nowNs) {
        if (radio.slot() >= senders.length) {
            senders = Arrays.copyOf(senders, 2 * radio.slot() + 1);
            delivery.reserve(senders.length);
            ledger.reserve(senders.length);
            ages.reserve(senders.length);
        }
        var track = new Track(radio, motion, nowNs);
        tracks.add(track);
        senders[track.slot] = sendsCams ? new Pairs(track, pairLog) : null;
    }

    void moved(int slot, Motion motion, long nowNs) {
        Track track = tracks.at(slot);
        track.follow(motion, nowNs);
        tracks.moved(track, Time.toSeconds(nowNs));
    }

    void left(int slot, long nowNs) {
        Track track = tracks.at(slot);
        double radiusM = settings.reachM() + AgeTracker.driftM(AgeTracker.STALE_NS + QUIET_CHECK_NS);
        Audience near = findAround(track, radiusM, nowNs);
        for (int member = 0; member < near.count; member++) {
            Pairs sender = senders[near.slots[member]];
            if (sender != null) {
                ages.seeOff(sender, track, nowNs);
            }
        }
        spares.push(near);
        Pairs own = senders[slot];
        if (own != null) {
            ages.close(own, nowNs);
            own.fates.unsettled().forEach(fate -> orphans.put(fate.cam, fate.audience));
        }
        senders[slot] = null;
        track.leftNs = nowNs;
        tracks.remove(track);
        ages.noteDeparture();
        delivery.left(slot, nowNs);
    }

    void generated(int senderSlot, Cam cam, long nowNs) {
        Pairs sender = Objects.requireNonNull(senders[senderSlot]);
        sender.fates.generated(cam, survey(sender, nowNs), copiedForNs);
    }

    void delayed(Cam cam, Vehicle receiver, long arrivalNs) {
        Pairs sender = senderOf(cam);
        if (sender != null) {
            CamFates.Fate fate = sender.fates.of(cam);
            fate.delay(receiver, arrivalNs);
            delivery.reached(cam, fate.audience, new int[] {receiver.slot()}, 0, 1);
        }
    }

    void received(Cam cam, int[] receiverSlots, int from, int to, long nowNs) {
        Pairs sender = senderOf(cam);
        if (sender != null) {
            ages.received(sender, cam, receiverSlots, from, to, nowNs);
            CamFates.Fate fate = sender.fates.of(cam);
            if (!fate.isSettled()) {
                delivery.reached(cam, fate.audience, receiverSlots, from, to);
            }
        }
    }

    /** From now on a CAM may still arrive, as a copy, after it is settled. */
    void expectCopies() {
        copiedForNs = CamCopy.LIFETIME_NS;
    }

    /** A copy counts for the ages, and not for delivery. */
    void relayed(Cam cam, int receiverSlot, long nowNs) {
        Pairs sender = senderOf(cam);
        if (sender != null) {
            ages.relayed(sender, cam, receiverSlot, nowNs);
        }
    }

    /** An original after its copy counts for delivery, and not for the ages. */
    void duplicated(Cam cam, int receiverSlot) {
        Pairs sender = senderOf(cam);
        if (sender != null && !sender.fates.of(cam).isSettled()) {
            delivery.reached(cam, sender.fates.of(cam).audience, new int[] {receiverSlot}, 0, 1);
        }
    }

    /** The outcomes are {@linkplain DeliveryCounts#pack packed}. */
    void sent(Cam cam, int[] outcomes, int from, int to, long nowNs) {
        Audience audience = settle(cam, nowNs);
        if (cam.generatedNs() >= window.fromNs()) {
            delivery.sent(cam, audience, outcomes, from, to);
        }
    }

    void dropped(Cam cam, Outcome cause, long nowNs) {
        Audience audience = settle(cam, nowNs);
        if (cam.generatedNs() >= window.fromNs()) {
            delivery.dropped(audience, cause);
        }
    }

    void surveyQuietSenders(long nowNs) {
        surveyThoseNotSince(nowNs - AgeTracker.STALE_NS, nowNs);
    }

    /** Ends every pair with the run. CAMs may still be settled after this. */
    void closeAges(long nowNs) {
        surveyThoseNotSince(nowNs, nowNs);
        for (Pairs sender : senders) {
            if (sender != null) {
                ages.close(sender, nowNs);
            }
        }
    }

    void write(RunSummary summary, RunOutput output) {
        delivery.write(summary, output);
        statistics.write(summary, output);
    }

    /** Null once it has left. */
    private @Nullable Pairs senderOf(Cam cam) {
        Pairs sender = senders[cam.sender().slot()];
        return sender != null && sender.track.vehicle.equals(cam.sender()) ? sender : null;
    }

    private void surveyThoseNotSince(long timeNs, long nowNs) {
        for (Pairs sender : senders) {
            if (sender != null && sender.surveyedNs < timeNs) {
                spares.push(survey(sender, nowNs));
            }
        }
    }

    private Audience survey(Pairs sender, long nowNs) {
        Audience audience = findAround(sender.track, settings.reachM(), nowNs);
        if (settings.stretch().isPresent()) {
            audience.retain(slot -> settings.covers(tracks.at(slot).antennaXM(Time.toSeconds(nowNs))));
        }
        ages.survey(sender, audience, nowNs);
        return audience;
    }

    private Audience findAround(Track centre, double radiusM, long nowNs) {
        Audience audience = spares.isEmpty() ? new Audience(settings) : spares.pop();
        tracks.findAround(centre, radiusM, Time.toSeconds(nowNs), audience);
        return audience;
    }

    /** Returns the CAM's audience, which is valid until the next search. */
    private Audience settle(Cam cam, long nowNs) {
        Pairs sender = senderOf(cam);
        Audience audience;
        if (sender == null) {
            audience = Objects.requireNonNull(orphans.remove(cam));
        } else {
            CamFates.Fate fate = sender.fates.of(cam);
            fate.settle(nowNs);
            AgeLedger.markLosses(sender, fate);
            audience = fate.audience;
        }
        spares.push(audience);
        return audience;
    }
}
