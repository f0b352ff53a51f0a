package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;

/** The summaries of a study's whole runs. A damaged or missing one is left out, and named in {@link #notes}. */
public final class StudyResults {
    /** Several tables and figures ask for a point's ages, which are slow to read and take about 300 kB. */
    private static final int MOST_KEPT_POINTS = 64;

    private final StudyFolder folder;
    private final Manifest manifest;
    private final Store store;
    private final RunReading reading;
    private final SortedMap<Integer, StoredRun> runs;
    private final RunVersions versions;
    private final StoredShadowing shadowing;
    private final Optional<String> contradictions;
    private final Set<String> metrics = new LinkedHashSet<>();
    private final List<Map<String, Estimate>> estimates = new ArrayList<>();
    private final Map<Integer, Map<String, PooledAges>> keptAges = new ConcurrentHashMap<>();

    public StudyResults(StudyFolder folder) throws IOException {
        this.folder = folder;
        StudyFile study = folder.readStudy();
        manifest = study.manifest();
        store = study.store();
        reading = new RunReading(folder, study);
        runs = reading.whole();
        versions = new RunVersions(study.roster(), runs.values());
        shadowing = StoredShadowing.of(folder);
        runs.values().forEach(run -> metrics.addAll(run.metrics().keySet()));
        var earlier = new EarlierSummary(folder, manifest, runs, metrics);
        earlier.requireSameLabels();
        contradictions = earlier.note();
        for (int point = 0; point < manifest.points().size(); point++) {
            List<StoredRun> own = runsOf(point);
            int planned = manifest.repetitions().get(point);
            estimates.add(
                    metrics.stream().collect(Collectors.toMap(name -> name, name -> Estimate.of(name, own, planned))));
        }
    }

    /** For a command that cannot mend a run, and must not replace tables that were made while it was whole. */
    public StudyResults requireUndamaged() {
        if (!reading.damaged().isEmpty()) {
            throw new InputException(reading.damaged().size() + " run(s) are damaged, so nothing was written:\n  "
                    + Listing.of(damage(), "\n  ")
                    + "\nThe same 'roadwave run' makes them again."
                    + (isCompact() ? "" : " To go on without them, move their folders away."));
        }
        return this;
    }

    /** What whoever reads these results must know about the runs behind them. */
    public List<String> notes() {
        var notes = new ArrayList<String>();
        versions.note().ifPresent(notes::add);
        contradictions.ifPresent(notes::add);
        if (isCompact()) {
            notes.add(
                    "A compact study keeps each run's metrics and none of its files, so it has no pooled distributions, and no figures over distance or time. 'roadwave remake' makes any run in full.");
        }
        if (!reading.missing().isEmpty()) {
            notes.add(reading.missing().size() + " run(s) have failed or are still to be made, and are left out: "
                    + Listing.of(reading.missing().stream().map(this::nameOf).toList(), ", ") + ".");
        }
        if (!failures().isEmpty()) {
            notes.add(failures().size() + " run(s) have failed; the first is "
                    + nameOf(failures().firstKey()) + ": "
                    + failures().get(failures().firstKey()));
        }
        if (!reading.damaged().isEmpty()) {
            notes.add(reading.damaged().size() + " run(s) are damaged, and are left out: " + Listing.of(damage(), "; ")
                    + ".");
        }
        return notes;
    }

    /** What the runs themselves have noted. */
    public PointNotes notesOfRuns() {
        var notes = new PointNotes(manifest);
        runs.forEach((number, run) ->
                run.notes().forEach(note -> notes.add(number % manifest.points().size(), note)));
        return notes;
    }

    public boolean isCompact() {
        return store == Store.COMPACT;
    }

    /** The start of the first whole run's resolved scenario. */
    public String firstScenario(int mostChars) {
        return reading.firstScenario()
                .map(text -> text.substring(0, Math.min(mostChars, text.length())))
                .orElseGet(() -> TextFiles.head(folder.run(runs.firstKey()).resolve(RunFolder.SCENARIO), mostChars));
    }

    SortedMap<Integer, String> failures() {
        return reading.failures();
    }

    public RunVersions versions() {
        return versions;
    }

    public StoredShadowing shadowing() {
        return shadowing;
    }

    public StudyFolder folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    /** By number. */
    public SortedMap<Integer, StoredRun> runs() {
        return runs;
    }

    public Set<String> metrics() {
        return metrics;
    }

    public Estimate estimate(int point, String metric) {
        Estimate known = estimates.get(point).get(metric);
        return known != null
                ? known
                : Estimate.of(metric, runsOf(point), manifest.repetitions().get(point));
    }

    /** The point's pooled distributions, by metric; one without data in any run is left out. */
    public Map<String, PooledAges> ages(int point) {
        return point < MOST_KEPT_POINTS
                ? keptAges.computeIfAbsent(point, unused -> PooledAges.of(this, point))
                : PooledAges.of(this, point);
    }

    /** On all cores, for whoever is about to ask for every point's {@link #ages}. */
    void readAgesAhead() {
        IntStream.range(0, Math.min(MOST_KEPT_POINTS, manifest.points().size()))
                .parallel()
                .forEach(this::ages);
    }

    /** A compact study has none. */
    public List<Path> runFolders(int point) {
        if (isCompact()) {
            return List.of();
        }
        return IntStream.range(0, manifest.repetitions().get(point))
                .map(repetition -> manifest.run(point, repetition))
                .filter(run -> runs.containsKey(run))
                .mapToObj(folder::run)
                .toList();
    }

    /** The point's complete runs, by repetition. */
    public List<StoredRun> runsOf(int point) {
        return IntStream.range(0, manifest.repetitions().get(point))
                .mapToObj(repetition -> runs.get(manifest.run(point, repetition)))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<String> damage() {
        return reading.damaged().entrySet().stream()
                .map(run -> nameOf(run.getKey()) + ": " + run.getValue())
                .toList();
    }

    private String nameOf(int run) {
        return isCompact() ? "run " + run : "runs/" + folder.run(run).getFileName();
    }
}
