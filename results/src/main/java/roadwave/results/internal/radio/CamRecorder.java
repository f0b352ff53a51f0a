package roadwave.results.internal.radio;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.SpareCores;
import roadwave.engine.internal.Timer;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.MotionListener;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Outcomes;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * Records delivery and data age. The simulation's thread only notes each event, with a copy of whatever will change,
 * and {@link CamMetrics} works the notes off from a {@link Backlog}.
 */
public final class CamRecorder implements NetworkListener, MotionListener, Recorder {
    private final Scheduler scheduler;
    private final Predicate<Vehicle> sendsCams;
    private final Backlog backlog;
    private final CamMetrics metrics;
    private int[] packed = {};

    /** {@code pairLog} takes a row for each pair of sender and receiver, if they are wanted. Close it after this. */
    public CamRecorder(
            Scheduler scheduler,
            SpareCores cores,
            MetricsSettings settings,
            Window window,
            Predicate<Vehicle> sendsCams,
            @Nullable PairLog pairLog) {
        this.scheduler = scheduler;
        this.sendsCams = sendsCams;
        backlog = new Backlog(cores);
        metrics = new CamMetrics(settings, window, pairLog);
        Timer surveys = scheduler.every("survey quiet senders", Phase.OBSERVATION, 0, CamMetrics.QUIET_CHECK_NS, () -> {
            long nowNs = scheduler.nowNs();
            backlog.add(() -> metrics.surveyQuietSenders(nowNs));
        });
        Runnable close = () -> {
            surveys.cancel();
            backlog.add(() -> metrics.closeAges(window.toNs()));
            // Here rather than at the finish, so that the event loop's time includes the work.
            backlog.finish();
        };
        scheduler.timer("close data ages", Phase.OBSERVATION, close).startAt(window.toNs());
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            long nowNs = scheduler.nowNs();
            Motion motion = vehicle.motion();
            boolean sends = sendsCams.test(vehicle);
            backlog.add(() -> metrics.entered(vehicle, motion, sends, nowNs));
        }
    }

    @Override
    public void moved(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            long nowNs = scheduler.nowNs();
            int slot = vehicle.slot();
            Motion motion = vehicle.motion();
            backlog.add(() -> metrics.moved(slot, motion, nowNs));
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            long nowNs = scheduler.nowNs();
            backlog.add(() -> metrics.left(vehicle.slot(), nowNs));
        }
    }

    @Override
    public void camGenerated(Cam cam) {
        long nowNs = scheduler.nowNs();
        int slot = cam.sender().slot();
        backlog.add(() -> metrics.generated(slot, cam, nowNs));
    }

    @Override
    public void camDelayed(Cam cam, Vehicle receiver, long arrivalNs) {
        backlog.add(() -> metrics.delayed(cam, receiver, arrivalNs));
    }

    @Override
    public void camSent(Cam cam, Outcomes outcomes) {
        long nowNs = scheduler.nowNs();
        if (packed.length < outcomes.count()) {
            packed = new int[2 * outcomes.count()];
        }
        DeliveryCounts.pack(outcomes, packed);
        backlog.add(packed, outcomes.count(), (copy, from, to) -> metrics.sent(cam, copy, from, to, nowNs));
    }

    @Override
    public void camDropped(Cam cam, Outcome cause) {
        long nowNs = scheduler.nowNs();
        backlog.add(() -> metrics.dropped(cam, cause, nowNs));
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        long nowNs = scheduler.nowNs();
        backlog.add(receiverSlots, count, (copy, from, to) -> metrics.received(cam, copy, from, to, nowNs));
    }

    @Override
    public void startsRelaying(PilotStatus member) {
        backlog.add(metrics::expectCopies);
    }

    @Override
    public void camRelayed(CamCopy copy, Vehicle receiver) {
        long nowNs = scheduler.nowNs();
        backlog.add(() -> metrics.relayed(copy.original(), receiver.slot(), nowNs));
    }

    @Override
    public void camDuplicated(Cam cam, Vehicle receiver) {
        backlog.add(() -> metrics.duplicated(cam, receiver.slot()));
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        backlog.finish();
        metrics.write(summary, output);
    }

    @Override
    public void close() {
        backlog.awaitBatch();
    }
}
