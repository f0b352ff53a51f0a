package roadwave.scenarios.internal.safety;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import roadwave.engine.internal.Keys;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.Caveats;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.settings.ReseedSettings;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.study.Product;
import roadwave.scenarios.internal.study.RareEventSettings;
import roadwave.scenarios.internal.study.SearchSettings;
import roadwave.scenarios.internal.study.Shard;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyProgress;
import roadwave.scenarios.internal.study.ValueGrid;

/** Answers a study's {@code search} and {@code rareEvent} at each sweep point. The caller holds the folder's lock. */
public final class Questions {
    private static final List<String> HIGHEST_AGES = List.of("data_age_s.max", "age_of_information_s.max");

    private final StudyPlan plan;
    private final StudyFolder folder;
    private final Optional<Shard> shard;
    private final StudyProgress progress;
    private final AtomicInteger made = new AtomicInteger();

    public Questions(StudyPlan plan, StudyFolder folder, Optional<Shard> shard, StudyProgress progress) {
        this.plan = plan;
        this.folder = folder;
        this.shard = shard;
        this.progress = progress;
    }

    /** A trial that fails is thrown, since to leave it out could hide just what is asked for. Shards write no answer. */
    public void answer(int threads) throws IOException {
        if (shard.isEmpty()) {
            Answers.retire(folder);
        }
        if (!plan.study().asksQuestions()) {
            return;
        }
        try (var ledger = new Ledger(folder.root(), shard);
                var workers = new ThreadWorkers(threads, shard)) {
            var tables = new AnswerTables(plan);
            for (int point = 0; point < plan.pointCount(); point++) {
                if (plan.study().search().isPresent()) {
                    search(point, plan.study().search().get(), ledger, workers, tables);
                }
                if (plan.study().rareEvent().isPresent()) {
                    estimate(point, plan.study().rareEvent().get(), ledger, workers, tables);
                }
            }
            if (shard.isEmpty()) {
                folder.replace(tables::writeInto);
            }
        } finally {
            plan.release();
        }
    }

    private void search(int point, SearchSettings search, Ledger ledger, Workers workers, AnswerTables tables) {
        ValueGrid grid = search.grid();
        Map<Integer, Trials> trials = new HashMap<>();
        IntFunction<Trials> trialsAt = index -> trials.computeIfAbsent(
                index,
                unused -> trialsOf(
                        plan.searched(point, grid.text(index)),
                        new Ledger.Label(point, search.key() + "=" + grid.text(index)),
                        List.of(search.metric()),
                        ledger));
        var examiner = new Examiner(search, plan.settings(point).seed(), trialsAt, workers);
        var boundary = new BoundarySearch(search, examiner);
        var notes = new ArrayList<>(boundary.notes());
        notes.addAll(caveatsOf(search.metric()));
        boundary.found()
                .ifPresent(index -> plan.simulation().check(plan.searched(point, grid.text(index))).stream()
                        .filter(note -> note.contains(search.key()))
                        .forEach(notes::add));
        tables.addSearch(point, search, examiner, boundary.found(), notes);
    }

    private void estimate(int point, RareEventSettings settings, Ledger ledger, Workers workers, AnswerTables tables) {
        ScenarioSettings scenario = plan.settings(point);
        Guide guide = Guide.of(settings, scenario.cam().periodNs());
        Brancher brancher = guide.isAge()
                ? FutureBrancher.of(
                        guide, scenario.warmupNs(), plan.simulation().durationNs(scenario))
                : new ChainBrancher(guide);
        List<String> metrics = List.of(settings.metric(), guide.metric());
        Trials trials = trialsOf(scenario, new Ledger.Label(point, ""), metrics, ledger);
        var splitting = new Splitting(new RareEvent(settings, guide, brancher, scenario.seed(), trials, workers));
        var notes = new ArrayList<>(splitting.notes());
        notes.addAll(caveatsOf(settings.metric()));
        splitting.example().filter(unused -> shard.isEmpty()).ifPresent(trial -> {
            if (!run(scenario, trial, metrics).equals(trials.make(trial))) {
                notes.add("a run came out differently when it was made again, so this estimate is not to be trusted;"
                        + " your own code must draw only from the random numbers that it is given");
            }
            tables.addReplay(point, plan.resolved(scenario.withDraws(trial.seed(), trial.reseed(), scenario.record())));
        });
        tables.addRareEvent(point, settings, guide, splitting, notes);
    }

    private Trials trialsOf(ScenarioSettings scenario, Ledger.Label label, List<String> metrics, Ledger ledger) {
        long key = Keys.of(plan.identityOf(scenario) + Product.version() + metrics);
        return trial -> {
            long id = Keys.combine(
                    Keys.combine(Keys.combine(key, trial.seed()), trial.untilNs()),
                    Keys.of(trial.reseed().map(ReseedSettings::flow).orElse("")));
            return ledger.find(id).orElseGet(() -> {
                try {
                    Reading reading = run(scenario, trial, metrics);
                    ledger.add(id, label, trial, reading);
                    progress.tried(label.point(), made.incrementAndGet());
                    return reading;
                } catch (RuntimeException e) {
                    progress.noted("no answer, since a run of sweep point " + label.point() + " failed with --seed "
                            + trial.seed()
                            + (label.set().isEmpty() ? "" : " --set '" + label.set() + "'")
                            + trial.reseed()
                                    .map(reseed -> " --set 'reseed=" + reseed.flow() + "'")
                                    .orElse(""));
                    throw e;
                }
            });
        };
    }

    /** Adding 0 turns −0 into what the ledger reads back. */
    private Reading run(ScenarioSettings scenario, Trial trial, List<String> metrics) {
        Map<String, Double> all =
                plan.simulation().measure(scenario.withDraws(trial.seed(), trial.reseed(), List.of()), trial.untilNs());
        double[] values = metrics.stream()
                .mapToDouble(name -> valueOf(name, all))
                .map(value -> Double.isFinite(value) ? value + 0 : Double.NaN)
                .toArray();
        return new Reading(values[0], values[values.length - 1]);
    }

    /**
     * A count is absent where nothing was counted, and a closing speed blank where nothing crashed. Both are 0 here. To
     * have no data is no better than to have old data, so a highest age takes in the wait for a first CAM.
     */
    private static double valueOf(String metric, Map<String, Double> all) {
        double value = all.getOrDefault(metric, Double.NaN);
        if (HIGHEST_AGES.contains(metric)) {
            double waitS = all.getOrDefault("before_first_reception_max_s", 0.0);
            return Double.isNaN(value) && waitS > 0 ? waitS : Math.max(value, waitS);
        }
        return Double.isNaN(value) && (metric.endsWith(".count") || MetricKind.isClosingSpeed(metric)) ? 0 : value;
    }

    private static List<String> caveatsOf(String metric) {
        return Caveats.needsReception(metric) && !HIGHEST_AGES.contains(metric)
                ? List.of(metric
                        + " leaves out a pair that is never heard; over_deadline_share and data_age_s.max count it")
                : List.of();
    }
}
