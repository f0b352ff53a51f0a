package roadwave.results.internal.radio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.geometry.Nearby;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.medium.Transmission;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** Follows every CAM from generation to its fate at each radio in range, for delivery and for data age. */
public final class CamRecorder implements NetworkListener, FleetListener, Recorder {
    /** Keeps a pair that stands exactly at the range from flickering in and out through rounding. */
    private static final double ROUNDING_M = 1e-6;

    private final Scene scene;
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
            long camPeriodNs,
            @Nullable PairLog pairLog) {
        this.scene = scene;
        this.settings = settings;
        this.window = window;
        delivery = new DeliveryCounts(scheduler, settings);
        statistics = new AgeStatistics(settings, camPeriodNs);
        ages = new AgeTracker(scheduler, scene, settings.rangeM() + ROUNDING_M, window, statistics, pairLog);
        scheduler.timer("close data ages", Phase.OBSERVATION, ages::closeAll).startAt(window.toNs());
    }

    @Override
    public void entered(Vehicle vehicle) {
        delivery.entered(vehicle);
        ages.entered(vehicle);
    }

    @Override
    public void leaving(Vehicle vehicle) {
        delivery.leaving(vehicle);
        ages.leaving(vehicle);
    }

    @Override
    public void camGenerated(Cam cam) {
        scene.findRadios(scene.body(cam.sender().slot()), settings.rangeM() + ROUNDING_M, nearby);
        Audience audience = spares.isEmpty() ? new Audience() : spares.pop();
        audience.fill(nearby, settings);
        ages.survey(cam.sender(), audience);
        unsettled.put(cam, audience);
    }

    @Override
    public void camSent(Cam cam, Transmission transmission) {
        Audience audience = settle(cam);
        if (cam.generatedNs() >= window.fromNs()) {
            delivery.sent(cam, audience, transmission);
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

    private Audience settle(Cam cam) {
        Audience audience = Objects.requireNonNull(unsettled.remove(cam));
        spares.push(audience);
        ages.settled(cam);
        return audience;
    }
}
