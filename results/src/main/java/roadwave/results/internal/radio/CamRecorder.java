package roadwave.results.internal.radio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.geometry.Nearby;
import roadwave.phy.internal.geometry.Scene;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** Follows every CAM from generation to its fate at each radio in range, for delivery and for data age. */
public final class CamRecorder implements NetworkListener, FleetListener, Recorder {
    private static final long QUIET_CHECK_NS = 100 * Time.MILLISECOND_NS;

    private final Scheduler scheduler;
    private final Scene scene;
    private final Predicate<Vehicle> sendsCams;
    private final MetricsSettings settings;
    private final Window window;
    private final DeliveryCounts delivery;
    private final AgeStatistics statistics;
    private final AgeTracker ages;
    private final Nearby nearby = new Nearby();
    private final IdentityHashMap<Cam, Audience> unsettled = new IdentityHashMap<>();
    private final Deque<Audience> spares = new ArrayDeque<>();

    /** {@code pairLog} takes a row for each pair of sender and receiver, if they are wanted. */
    public CamRecorder(
            Scheduler scheduler,
            Scene scene,
            MetricsSettings settings,
            Window window,
            Predicate<Vehicle> sendsCams,
            @Nullable PairLog pairLog) {
        this.scheduler = scheduler;
        this.scene = scene;
        this.sendsCams = sendsCams;
        this.settings = settings;
        this.window = window;
        delivery = new DeliveryCounts(scheduler, settings);
        statistics = new AgeStatistics(settings);
        ages = new AgeTracker(scheduler, scene, settings, window, statistics, pairLog);
        Timer surveys = scheduler.every(
                "survey quiet senders",
                Phase.OBSERVATION,
                0,
                QUIET_CHECK_NS,
                () -> surveyThoseNotSince(scheduler.nowNs() - AgeTracker.STALE_NS));
        Runnable close = () -> {
            surveys.cancel();
            surveyThoseNotSince(scheduler.nowNs());
            ages.closeAll();
        };
        scheduler.timer("close data ages", Phase.OBSERVATION, close).startAt(window.toNs());
    }

    @Override
    public void entered(Vehicle vehicle) {
        delivery.entered(vehicle);
        ages.entered(vehicle, sendsCams.test(vehicle));
    }

    @Override
    public void leaving(Vehicle vehicle) {
        delivery.leaving(vehicle);
        ages.leaving(vehicle);
    }

    @Override
    public void camGenerated(Cam cam) {
        unsettled.put(cam, survey(cam.sender()));
        Objects.requireNonNull(ages.fatesOf(cam)).generated(cam);
    }

    @Override
    public void camDelayed(Cam cam, Vehicle receiver, long arrivalNs) {
        CamFates fates = ages.fatesOf(cam);
        if (fates != null) {
            fates.delayed(cam, receiver, arrivalNs);
        }
    }

    @Override
    public void camSent(Cam cam, Outcomes outcomes) {
        Audience audience = settle(cam);
        if (cam.generatedNs() >= window.fromNs()) {
            delivery.sent(cam, audience, outcomes);
        }
    }

    @Override
    public void camDropped(Cam cam, Outcome cause) {
        Audience audience = settle(cam);
        if (cam.generatedNs() >= window.fromNs()) {
            delivery.dropped(audience, cause);
        }
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        ages.received(cam, receiverSlots, count);
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        delivery.write(summary, output);
        statistics.write(summary, output);
    }

    private void surveyThoseNotSince(long timeNs) {
        ages.unsurveyedSince(timeNs).forEach(sender -> spares.push(survey(sender)));
    }

    private Audience survey(Vehicle sender) {
        scene.findRadios(scene.body(sender.slot()), settings.reachM(), nearby);
        Audience audience = spares.isEmpty() ? new Audience() : spares.pop();
        audience.fill(nearby, settings);
        ages.survey(sender, audience);
        return audience;
    }

    private Audience settle(Cam cam) {
        Audience audience = Objects.requireNonNull(unsettled.remove(cam));
        spares.push(audience);
        CamFates fates = ages.fatesOf(cam);
        if (fates != null) {
            fates.settled(cam, scheduler.nowNs());
        }
        return audience;
    }
}
