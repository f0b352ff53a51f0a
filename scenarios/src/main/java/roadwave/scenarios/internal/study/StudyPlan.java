package roadwave.scenarios.internal.study;

import java.nio.file.Path;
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
import roadwave.scenarios.internal.settings.ScenarioSettings;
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
        Tree.Entries tree = sweep.apply(run % points.size(), source.root());
        return bind(tree.with("seed", new Tree.Scalar(String.valueOf(seed(run)), tree.origin())));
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

    Identities.Digest digest(ScenarioSettings settings) {
        return identities.of(settings, simulation.indirectInputs(settings), simulation.variables(settings));
    }

    /** The hash of each file that any run reads, by path. */
    Map<String, String> inputs() {
        return inputs;
    }

    Map<String, String> inputs(int run) {
        return points.get(run % points.size()).digest().inputs();
    }

    List<String> variedKeys() {
        return sweep.keyPaths();
    }

    Manifest manifest(List<Integer> repetitions) {
        return new Manifest(
                name(),
                Product.version().release(),
                sweep.columns(),
                IntStream.range(0, sweep.size()).mapToObj(sweep::labels).toList(),
                repetitions,
                study.figures());
    }

    private long seed(int run) {
        return points.get(run % points.size()).seed() + run / points.size();
    }

    ScenarioSettings bind(Tree.Entries tree) {
        return binder.bind(tree, ScenarioSettings.class, "", studyKeys);
    }

    private Point check(int point) {
        Tree.Entries tree = sweep.apply(point, source.root());
        try {
            if (!tree.keep(studyKeys::contains).equals(source.root().keep(studyKeys::contains))) {
                throw new SettingException(
                        Sweep.KEY, "expected keys of a run; " + String.join(", ", studyKeys) + " cannot vary");
            }
            ScenarioSettings settings = bind(tree);
            simulation.check(settings).forEach(note -> pointNotes.add(point, note));
            return new Point(settings.seed(), digest(settings));
        } catch (SettingException e) {
            throw Trees.locate(tree, "", e);
        }
    }
}
