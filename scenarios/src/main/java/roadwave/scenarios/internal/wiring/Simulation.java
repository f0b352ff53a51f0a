package roadwave.scenarios.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import roadwave.engine.internal.Time;
import roadwave.input.SettingException;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.results.internal.store.RunOutput;
import roadwave.scenarios.SimulationListener;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Checks and performs one run. */
public final class Simulation {
    private static final int PROGRESS_STEPS = 200;

    private Simulation() {}

    /** Throws an input error for whatever would stop the run from starting, and otherwise describes it in lines. */
    public static List<String> check(ScenarioSettings settings) {
        durationNs(settings);
        NodeWiring.check(settings);
        var lines = new ArrayList<String>();
        lines.addAll(RadioPlan.of(settings).describe());
        return lines;
    }

    /** Runs settings that have passed {@link #check}. */
    public static RunResult run(
            ScenarioSettings settings, RunOutput output, RunProgress progress, List<SimulationListener> listeners) {
        long durationNs = durationNs(settings);
        try (var run = new RunContext(settings, durationNs, Buildings.NONE, output, progress)) {
            RadioRecording.install(run);
            run.fleet().addListener(run.add(new UnmatchedIds(run)));
            for (SimulationListener listener : listeners) {
                var adapter = new ListenerAdapter(listener, run.scheduler());
                run.fleet().addListener(adapter);
                run.network().addListener(adapter);
            }
            NodeWiring.install(run);

            long startedNs = System.nanoTime();
            for (int step = 1; step <= PROGRESS_STEPS; step++) {
                run.scheduler().runUntil(durationNs * step / PROGRESS_STEPS);
                progress.advanced((double) step / PROGRESS_STEPS);
            }
            run.network().close();
            return run.finish(Time.toSeconds(System.nanoTime() - startedNs));
        }
    }

    private static long durationNs(ScenarioSettings settings) {
        long durationNs = settings.durationNs()
                .orElseThrow(() -> new SettingException("duration", "is missing; expected a time such as 60 s"));
        if (settings.warmupNs() >= durationNs) {
            throw new SettingException("warmup", "expected less than the duration, or nothing is measured");
        }
        return durationNs;
    }
}
