package roadwave.scenarios.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.SettingException;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Key;
import roadwave.input.internal.Models;
import roadwave.input.internal.SettingsWriter;
import roadwave.input.internal.Tree;
import roadwave.input.internal.Trees;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.PointNotes;
import roadwave.results.internal.study.Preface;
import roadwave.results.internal.study.Store;
import roadwave.results.internal.study.StoredRun;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.wiring.RunResult;
import roadwave.scenarios.internal.wiring.Simulation;

/** Every run that a scenario asks for. Making a plan checks all its points, so bad input stops before anything runs. */
public final class StudyPlan {
    /** For editors, which find the schema by it. */
    private static final String SCHEMA = "$schema";

    private final ScenarioSource source;
    private final Models models = new Models();
    private final Binder binder = new Binder(models);
    private final Identities identities = new Identities(models);
    private final Simulation simulation = new Simulation();
    private final List<String> studyKeys = Stream.concat(
                    Key.allOf(StudySettings.class).stream().map(Key::name),
                    Stream.of(Sweep.KEY, Sweep.VARIANTS, "extends", SCHEMA))
            .toList();
    private final StudySettings study;
    private final Sweep sweep;
    private final List<Point> points;
    private final PointNotes pointNotes;
    private final List<Preface.Change> changes = new ArrayList<>();
    private final Map<String, String> inputs = new TreeMap<>();

    /** {@code digest} covers all of the point's settings but the seed. */
    record Point(long seed, Identities.Digest digest) {}

    public StudyPlan(ScenarioSource source) {
        this.source = source;
        Tree.Entries root = source.root();
        study = binder.bind(root.keep(studyKeys::contains), StudySettings.class, "", studyKeys);
        sweep = new Sweep(root);
        try {
            if ((long) sweep.size() * study.mostRepetitions() > Sweep.MOST_RUNS) {
                throw new SettingException(
                        "repetitions", "the study would have more than the limit of " + Sweep.MOST_RUNS + " runs");
            }
            IntStream.range(0, study.figures().size())
                    .forEach(figure -> check(study.figures().get(figure), "figures." + figure));
            study.repeatUntil()
                    .ifPresent(until -> FigureSettings.requireMetric(
                            "repeatUntil.metric", until.metric(), simulation.metricNames()));
            checkQuestions();
        } catch (SettingException e) {
            throw Trees.locate(root, "", e);
        }
        pointNotes = new PointNotes(manifest(List.of()));
        try {
            points = IntStream.range(0, sweep.size()).mapToObj(this::check).toList();
        } catch (RuntimeException e) {
            release();
            throw e;
        }
        points.forEach(point -> inputs.putAll(point.digest().inputs()));
    }

    public void check(FigureSettings figure, String key) {
        figure.check(key, manifest(List.of()), simulation.metricNames());
        if (study.store() == Store.COMPACT) {
            figure.requireDrawableFromMetrics(key);
        }
    }

    /** Ends the processes that its controllers keep between runs. Java's exit does so too. */
    public void release() {
        models.shared().release();
    }

    public String name() {
        return source.name();
    }

    public StudySettings study() {
        return study;
    }

    public Simulation simulation() {
        return simulation;
    }

    /** What is known before any run, of all sweep points; each text once. */
    public List<String> notes() {
        return Stream.concat(pointNotes.all().stream(), StudyNotes.of(study, sweep, points).stream())
                .toList();
    }

    /** Whether {@link #notes} already says this of the run's sweep point. */
    boolean foresees(int run, String note) {
        return pointNotes.has(run % points.size(), note);
    }

    public int pointCount() {
        return points.size();
    }

    /** The runs that are certain to be made; {@code repeatUntil} may add more. */
    public int runCount() {
        return points.size() * study.repetitions();
    }

    public ScenarioSettings settings(int run) {
        Tree.Entries tree = sweep.at(run % points.size());
        return bind(tree.with("seed", new Tree.Scalar(String.valueOf(seed(run)), tree.origin())));
    }

    /** A sweep point with the search's key at a value, checked as any point is. */
    public ScenarioSettings searched(int point, String value) {
        Tree typed = source.root().get("search").orElseThrow();
        Tree.Entries tree =
                Trees.set(sweep.at(point), study.search().orElseThrow().key(), new Tree.Scalar(value, typed.origin()));
        try {
            ScenarioSettings settings = bind(tree);
            simulation.check(settings);
            return settings;
        } catch (SettingException e) {
            throw Trees.locate(tree, "", e);
        }
    }

    /** Equal for settings that differ in nothing but their seed. */
    public String identityOf(ScenarioSettings settings) {
        return digest(settings).hash();
    }

    /** A scenario file that repeats the run from anywhere on this machine. */
    public String resolved(ScenarioSettings settings) {
        return new SettingsWriter(models, Path::toString).write(settings);
    }

    /** With all the repetitions that {@code repeatUntil} may add. */
    int mostRuns() {
        return points.size() * study.mostRepetitions();
    }

    /** Equal for two runs exactly when one version must give them the same results. */
    Identity identity(int run) {
        return new Identity(points.get(run % points.size()).digest().hash(), seed(run));
    }

    StoredRun stored(int run, RunResult result) {
        return new StoredRun(
                seed(run),
                identity(run).text(),
                Product.version(),
                HexFormat.of().toHexDigits(result.fingerprint()),
                result.summary().metrics(),
                result.notes());
    }

    Identities.Digest digest(ScenarioSettings settings) {
        return identities.of(settings, simulation.indirectInputs(settings), simulation.variables(settings));
    }

    /** The hash of each file that any run reads, by path. */
    public Map<String, String> inputs() {
        return inputs;
    }

    Map<String, String> inputs(int run) {
        return points.get(run % points.size()).digest().inputs();
    }

    List<String> variedKeys() {
        return sweep.keyPaths();
    }

    public Manifest manifest(List<Integer> repetitions) {
        return new Manifest(
                name(),
                Product.version().release(),
                sweep.columns(),
                IntStream.range(0, sweep.size()).mapToObj(sweep::labels).toList(),
                repetitions,
                study.figures(),
                new Preface(study.title().orElse(""), study.description().orElse(""), List.copyOf(changes)));
    }

    private long seed(int run) {
        return points.get(run % points.size()).seed() + run / points.size();
    }

    ScenarioSettings bind(Tree.Entries tree) {
        return binder.bind(tree, ScenarioSettings.class, "", studyKeys);
    }

    private void checkQuestions() {
        study.rareEvent().ifPresent(event -> {
            FigureSettings.requireMetric("rareEvent.metric", event.metric(), simulation.metricNames());
            event.guide()
                    .ifPresent(
                            guide -> FigureSettings.requireMetric("rareEvent.guide", guide, simulation.metricNames()));
        });
        study.search().ifPresent(search -> {
            FigureSettings.requireMetric("search.metric", search.metric(), simulation.metricNames());
            if (sweep.keyPaths().contains(search.key())) {
                throw new SettingException("search.key", "is swept too; expected a key that only the search sets");
            }
            if (studyKeys.contains(search.key().split("\\.", -1)[0])) {
                throw new SettingException("search.key", "expected a key of a run");
            }
        });
    }

    private Point check(int point) {
        Tree.Entries tree = sweep.at(point);
        try {
            if (!tree.keep(studyKeys::contains).equals(source.root().keep(studyKeys::contains))) {
                throw new SettingException(
                        Sweep.KEY, "expected keys of a run; " + String.join(", ", studyKeys) + " cannot vary");
            }
            ScenarioSettings settings = bind(tree);
            if (study.store() == Store.COMPACT && !settings.record().isEmpty()) {
                throw new SettingException(
                        "record",
                        "a compact study keeps no logs; expected none, or 'store: full'. 'roadwave remake DIR RUN --set record=[...]' logs any one run");
            }
            simulation.check(settings).forEach(note -> pointNotes.add(point, note));
            if (study.asksQuestions() && settings.reseed().isPresent()) {
                throw new SettingException("reseed", "repeats one run, so it cannot stand beside search or rareEvent");
            }
            study.search()
                    .map(SearchSettings::grid)
                    .ifPresent(grid ->
                            IntStream.of(0, 1, grid.size() - 1).forEach(index -> searched(point, grid.text(index))));
            if (point == 0) {
                sweep.keyPaths().stream()
                        .filter(key -> !sweep.columns().contains(key))
                        .forEach(key -> changes.add(new Preface.Change(key, sweep.byVariant(key), "")));
                changes.addAll(
                        ChangedSettings.of(tree.keep(key -> !studyKeys.contains(key)), settings, sweep.keyPaths()));
            }
            return new Point(settings.seed(), digest(settings));
        } catch (SettingException e) {
            throw Trees.locate(tree, "", e);
        }
    }
}
