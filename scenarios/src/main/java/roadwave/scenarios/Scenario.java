package roadwave.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import roadwave.engine.internal.SpareCores;
import roadwave.input.InputException;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;
import roadwave.scenarios.internal.safety.Questions;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyProgress;
import roadwave.scenarios.internal.study.StudyRunner;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;

/**
 * A scenario, with the keys and values of a scenario file. It is immutable: each {@code with} gives a new one. Bad
 * settings throw {@link InputException} before anything runs.
 *
 * <pre>{@code
 * Map<String, Double> metrics = Scenario.empty()
 *         .with("duration", "60 s")
 *         .with("platoons", "[{size: 8, controller: cacc}]")
 *         .run();
 * }</pre>
 */
public final class Scenario {
    private final ScenarioSource source;
    private final List<RunObserver> observers;

    private Scenario(ScenarioSource source, List<RunObserver> observers) {
        this.source = source;
        this.observers = observers;
    }

    public static Scenario empty() {
        return parse("");
    }

    /** From YAML or JSON text; file names in it are relative to the working directory. */
    public static Scenario parse(String text) {
        return new Scenario(ScenarioSource.parse(text), List.of());
    }

    public static Scenario read(Path file) {
        return new Scenario(ScenarioSource.read(file), List.of());
    }

    /** Sets a key path, such as {@code platoons.0.size}, to a value written as in a file. */
    public Scenario with(String keyPath, String value) {
        return new Scenario(source.with(keyPath, value, "Scenario.with"), observers);
    }

    public Scenario with(SimulationListener listener) {
        return new Scenario(
                source,
                Stream.concat(observers.stream(), Stream.of(ListenerAdapter.observerFor(listener)))
                        .toList());
    }

    /**
     * Makes the scenario's one run on this thread, and writes no file.
     *
     * @return the metrics under their names in summary.csv; NaN where there was no data
     */
    public Map<String, Double> run() {
        var plan = new StudyPlan(source);
        try {
            if (plan.study().asksQuestions()) {
                throw new InputException("this scenario has a search or a rareEvent; use runInto");
            }
            if (plan.runCount() > 1) {
                throw new InputException("this scenario has " + plan.runCount()
                        + " runs; set its swept keys and repetitions, or use runInto");
            }
            return plan.simulation()
                    .run(plan.settings(0), RunOutput.discarded(), new RunProgress() {}, observers, new SpareCores())
                    .summary()
                    .metrics();
        } finally {
            plan.release();
        }
    }

    /**
     * Makes every run that the folder lacks and writes the tables, as {@code roadwave run} does; {@code roadwave report}
     * can then draw them. With listeners it uses one thread, otherwise all cores. If runs fail, the first failure is
     * thrown once the others have finished. Notes, as on a damaged run that is made again, go to {@link System.Logger}.
     */
    public void runInto(Path folder) throws IOException {
        var results = new StudyFolder(folder);
        var log = new StudyProgress() {
            @Override
            public void noted(String note) {
                System.getLogger(Scenario.class.getName()).log(System.Logger.Level.WARNING, note);
            }
        };
        var plan = new StudyPlan(source);
        try (var runner = new StudyRunner(plan, results, Optional.empty())) {
            runner.prepare(Consent.NONE, log);
            SortedMap<Integer, RuntimeException> failures = runner.run(
                    observers.isEmpty() ? Runtime.getRuntime().availableProcessors() : 1,
                    new StudyProgress() {},
                    observers);
            new StudyTables(new StudyResults(results)).write();
            if (!failures.isEmpty()) {
                throw failures.values().iterator().next();
            }
            new Questions(plan, results, Optional.empty(), log)
                    .answer(Runtime.getRuntime().availableProcessors());
        } finally {
            results.keeper().account(log::informed, log::noted);
        }
    }
}
