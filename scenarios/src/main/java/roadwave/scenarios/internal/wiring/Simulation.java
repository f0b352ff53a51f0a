package roadwave.scenarios.internal.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import roadwave.engine.internal.SpareCores;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.relay.Predictors;
import roadwave.input.SettingException;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.VehicleIds;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.highway.PlatoonSettings;
import roadwave.phy.internal.channel.Channel;
import roadwave.results.internal.store.RunOutput;
import roadwave.scenarios.internal.notes.SettingNotes;
import roadwave.scenarios.internal.settings.MessageSizes;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.live.SumoSetup;
import roadwave.sumo.internal.trace.Trace;

/** Checks and performs one run. */
public final class Simulation {
    private static final int PROGRESS_STEPS = 200;
    private static final long LONGEST_DURATION_S = 10_000_000;

    private final OutsideFiles files = new OutsideFiles();
    private final Predictors predictors = new Predictors();
    private final Queue<Groundwork> spareGroundwork = new ConcurrentLinkedQueue<>();
    private Set<String> metricNames = Set.of();

    /** Throws an input error for whatever would stop the run from starting, and returns the notes that it will start with. */
    public List<String> check(ScenarioSettings settings) {
        durationNs(settings);
        if (settings.driving().isEmpty()
                && settings.roadsideUnits().isEmpty()
                && settings.trace().isEmpty()
                && settings.sumo().isEmpty()) {
            throw new SettingException("vehicles", "is missing; expected vehicles, platoons, traffic, trace or sumo");
        }
        DrivingWiring.externalControllers(settings).forEach((key, controller) -> controller.check(key));
        Set<String> ids = settings.driving().check(settings.vehicleTypes());
        for (int unit = 0; unit < settings.roadsideUnits().size(); unit++) {
            VehicleIds.claim(
                    ids,
                    "roadsideUnits." + unit + ".id",
                    settings.roadsideUnits().get(unit).id());
        }
        new GroupCheck(settings).run();
        RadioPlan.of(settings);
        MessageSizes.check(settings);
        return notes(settings);
    }

    /** What the user may want to know before running: the link budget, and what the sources of vehicles hold. */
    public List<String> describe(ScenarioSettings settings) {
        var lines = new ArrayList<>(new LinkSummary(RadioPlan.of(settings)).lines(files.trace(settings)));
        lines.addAll(DrivingWiring.describe(settings));
        lines.addAll(files.summaries(settings));
        return lines;
    }

    /** The names of the built-in metrics, from the shortest of runs. */
    public synchronized Set<String> metricNames() {
        if (metricNames.isEmpty()) {
            ScenarioSettings probe =
                    Binder.parse("{duration: 1 ms, platoons: [{size: 2, relay: last}]}", ScenarioSettings.class);
            var names = new LinkedHashSet<>(
                    run(probe, RunOutput.discarded(), new RunProgress() {}, List.of(), new SpareCores())
                            .summary()
                            .metrics()
                            .keySet());
            names.addAll(SumoWiring.METRICS);
            metricNames = Collections.unmodifiableSet(names);
        }
        return metricNames;
    }

    /** Files that the run reads, but that no key names. */
    public List<Path> indirectInputs(ScenarioSettings settings) {
        return Stream.of(
                        files.sumo(settings).map(SumoSetup::inputs).orElse(List.of()).stream(),
                        files.included(settings).stream(),
                        DrivingWiring.externalControllers(settings).values().stream()
                                .flatMap(controller -> controller.indirectInputs().stream()))
                .flatMap(paths -> paths)
                .toList();
    }

    /** The environment variables on which the run depends. */
    public Map<String, String> variables(ScenarioSettings settings) {
        return files.sumo(settings).map(SumoSetup::variables).orElse(Map.of());
    }

    /** Runs settings that have passed {@link #check}. */
    public RunResult run(
            ScenarioSettings settings,
            RunOutput output,
            RunProgress progress,
            List<RunObserver> observers,
            SpareCores cores) {
        return run(settings, durationNs(settings), output, progress, observers, cores);
    }

    /** The metrics of a run that writes nothing, and ends at the given time if that is sooner. */
    public Map<String, Double> measure(ScenarioSettings settings, long untilNs) {
        long durationNs = Math.min(untilNs, durationNs(settings));
        return run(settings, durationNs, RunOutput.discarded(false), new RunProgress() {}, List.of(), new SpareCores())
                .summary()
                .metrics();
    }

    private RunResult run(
            ScenarioSettings settings,
            long durationNs,
            RunOutput output,
            RunProgress progress,
            List<RunObserver> observers,
            SpareCores cores) {
        Groundwork groundwork = Objects.requireNonNullElseGet(spareGroundwork.poll(), Groundwork::new);
        Groundwork.Foreseen foreseen = groundwork.foreseen(
                settings,
                () -> new Groundwork.Foreseen(
                        notes(settings), RadioPlan.of(settings).use()));
        var site = new RadioStack.Site(
                files.buildings(settings), foreseen.use(), new Channel.Means(cores, groundwork.tables()));
        try (var run = new RunContext(settings, durationNs, site, output, progress)) {
            foreseen.notes().forEach(run::note);
            RadioRecording.install(run);
            run.fleet().addListener(run.add(new UnmatchedIds(run)));
            run.fleet().addListener(run.add(new UnusedShares(run)));
            run.fleet().addListener(run.add(new NoPairs(run)));
            if (settings.sumo().isPresent()) {
                run.fleet().addListener(run.add(new UnusedTypes(run)));
            }
            for (RunObserver observer : observers) {
                observer.watch(
                        run.scheduler(), run.fleet(), run.network(), run.radio().access());
            }
            NodeWiring.install(run);
            DrivingWiring.install(run, files, predictors);

            long startedNs = System.nanoTime();
            for (int step = 1; step <= PROGRESS_STEPS; step++) {
                run.scheduler().runUntil(durationNs * step / PROGRESS_STEPS);
                progress.advanced((double) step / PROGRESS_STEPS);
            }
            run.network().close();
            spareGroundwork.add(groundwork);
            return run.finish(Time.toSeconds(System.nanoTime() - startedNs));
        }
    }

    /** Reads every file that the scenario names. They must not depend on the seed, since repetitions share them. */
    private List<String> notes(ScenarioSettings settings) {
        Stream<LeaderProfile> leaders = Stream.concat(
                settings.driving().platoons().stream().map(PlatoonSettings::leader),
                settings.sumo().stream()
                        .flatMap(sumo -> sumo.platoons().stream())
                        .flatMap(convoy -> convoy.leader().stream()));
        return Stream.of(
                        leaders.flatMap(leader -> leader.notes().stream()).toList(),
                        files.notes(settings, Time.toSeconds(durationNs(settings))),
                        SettingNotes.of(settings, durationNs(settings), files.trace(settings)),
                        RadioPlan.of(settings).notes(),
                        UnmatchedIds.foreseen(settings))
                .flatMap(List::stream)
                .toList();
    }

    public long durationNs(ScenarioSettings settings) {
        long durationNs = settings.durationNs()
                .orElseGet(() -> files.trace(settings).map(Trace::durationNs).orElse(0L));
        if (durationNs == 0) {
            throw new SettingException("duration", "is missing; expected a time such as 60 s");
        }
        if (durationNs > LONGEST_DURATION_S * Time.SECOND_NS) {
            throw new SettingException(
                    "duration",
                    "expected at most " + LONGEST_DURATION_S + " s"
                            + (settings.durationNs().isEmpty() ? "; the trace is longer" : ""));
        }
        if (settings.warmupNs() >= durationNs) {
            throw new SettingException("warmup", "expected less than the duration, or nothing is measured");
        }
        return durationNs;
    }
}
