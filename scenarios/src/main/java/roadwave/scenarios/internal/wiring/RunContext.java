package roadwave.scenarios.internal.wiring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.SpareCores;
import roadwave.facilities.internal.station.Network;
import roadwave.input.InputException;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.TrafficControl;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.radio.Window;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.scenarios.internal.settings.ReseedSettings;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** What the parts of one run are wired to. Closing it releases every file and process that they opened. */
final class RunContext implements AutoCloseable {
    private final ScenarioSettings settings;
    private final Window window;
    private final RunOutput output;
    private final RunProgress progress;
    private final SpareCores cores;
    private final Scheduler scheduler = new Scheduler();
    private final Fleet fleet = new Fleet(scheduler);
    private final RandomStreams streams;
    private final RadioStack radio;
    private final List<Recorder> recorders = new ArrayList<>();
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable SpeedRequests speedRequests;
    private @Nullable Supplier<TrafficControl> trafficControl;

    /** Carries out what applications ask with {@code Node.setSpeed}. */
    interface SpeedRequests {
        /** Returns false if the vehicle is not one whose speed can be set. A negative speed hands control back. */
        boolean setSpeed(Vehicle vehicle, double speedMps);
    }

    RunContext(
            ScenarioSettings settings, long durationNs, RadioStack.Site site, RunOutput output, RunProgress progress) {
        this.settings = settings;
        this.window = new Window(settings.warmupNs(), durationNs);
        this.output = output;
        this.progress = progress;
        cores = site.means().cores();
        streams = new RandomStreams(
                settings.seed(),
                settings.reseed().map(ReseedSettings::reseeding).orElse(null),
                scheduler::nowNs);
        radio = RadioStack.build(settings, streams, scheduler, fleet, site);
    }

    ScenarioSettings settings() {
        return settings;
    }

    /** From the end of the warm-up to the end of the run. The clock goes on a little while the last frames end. */
    Window window() {
        return window;
    }

    Scheduler scheduler() {
        return scheduler;
    }

    SpareCores cores() {
        return cores;
    }

    RandomStreams streams() {
        return streams;
    }

    /** Add listeners while wiring, and vehicles from {@link #atStart} on, so that every listener sees every vehicle. */
    Fleet fleet() {
        return fleet;
    }

    RadioStack radio() {
        return radio;
    }

    Network network() {
        return radio.network();
    }

    RunOutput output() {
        return output;
    }

    /** Runs the action as an event at time 0, once all wiring is done. */
    void atStart(String name, Runnable action) {
        scheduler.timer(name, Phase.MOBILITY, action).startAt(0);
    }

    <R extends Recorder> R add(R recorder) {
        recorders.add(recorder);
        onClose(recorder::close);
        return recorder;
    }

    /** Runs when the run ends, whether or not it completed. */
    void onClose(Runnable release) {
        releases.push(release);
    }

    /** Tells the user something, once. */
    void note(String note) {
        if (notes.add(note)) {
            progress.noted(note);
        }
    }

    void onSpeedRequest(SpeedRequests handler) {
        speedRequests = handler;
    }

    void requestSpeed(Vehicle vehicle, double speedMps) {
        if (speedRequests == null || !speedRequests.setSpeed(vehicle, speedMps)) {
            throw new InputException("an application set the speed of '" + vehicle.id()
                    + "', but only vehicles of a live SUMO take that");
        }
    }

    void onTrafficControl(Supplier<TrafficControl> control) {
        trafficControl = control;
    }

    /** Empty without a live SUMO. */
    Optional<TrafficControl> trafficControl() {
        return Optional.ofNullable(trafficControl).map(Supplier::get);
    }

    RunResult finish(double loopS) {
        var summary = new RunSummary();
        recorders.forEach(recorder -> recorder.finish(summary, output));
        return new RunResult(summary, scheduler.fingerprint(), loopS, List.copyOf(notes));
    }

    @Override
    public void close() {
        Runnable release = releases.poll();
        if (release != null) {
            try {
                release.run();
            } finally {
                close();
            }
        }
    }
}
