package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.SpareCores;
import roadwave.input.InputException;
import roadwave.input.internal.Documents;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.study.CompactPoint;
import roadwave.results.internal.study.CompactRun;
import roadwave.results.internal.study.CompactRuns;
import roadwave.results.internal.study.CompactWriter;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.Listing;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.RunFolder;
import roadwave.results.internal.study.Store;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFile;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.Version;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;

/** Keeps the metrics, notes and failures of runs in {@link CompactRuns}. */
final class CompactShelf implements Shelf<CompactShelf.Found> {
    private final StudyFolder folder;
    private final StudyPlan plan;
    private final Optional<Shard> shard;
    private final Map<Integer, CompactRun> present = new ConcurrentHashMap<>();
    private final Map<Integer, String> earlierFailures = new HashMap<>();
    private @Nullable CompactRuns stored;
    private @Nullable CompactWriter writer;

    /** A run is a spare if study.json has no sweep point for it. */
    record Found(CompactRun run, OptionalInt number) implements FoundRun {
        @Override
        public Identity identity() {
            return run.identity();
        }

        @Override
        public Optional<Version> version() {
            return Optional.of(run.version());
        }

        @Override
        public Optional<StoredSettings> settings(StudyPlan plan) {
            CompactPoint.Source source = run.source();
            return Optional.of(new StoredSettings(
                    Documents.parse(source.scenario(), RunFolder.SCENARIO, Path.of("")),
                    source.inputs(),
                    version(),
                    plan));
        }
    }

    CompactShelf(StudyFolder folder, StudyPlan plan, Optional<Shard> shard) {
        this.folder = folder;
        this.plan = plan;
        this.shard = shard;
    }

    @Override
    public List<Found> find(Optional<StudyFile> earlier) throws IOException {
        stored = new CompactRuns(folder);
        Function<CompactRun, OptionalInt> numbering = earlier.filter(study -> study.store() == Store.COMPACT)
                .map(study -> numberingOf(study.roster()))
                .orElse(run -> OptionalInt.of(run.numberWhenMade()));
        return stored.made().stream()
                .map(run -> new Found(run, numbering.apply(run)))
                .toList();
    }

    /** A damaged one is never found. */
    @Override
    public boolean isWhole(Found run) {
        return true;
    }

    @Override
    public boolean reproduces(int number, Found found) {
        return simulate(number, new RunProgress() {}, List.of(), new SpareCores())
                .hasMetricsOf(found.run().result().orElseThrow());
    }

    @Override
    public String delete(List<Found> runs) throws IOException {
        Objects.requireNonNull(stored).delete(runs.stream().map(Found::identity).collect(Collectors.toSet()));
        return "deleted " + runs.size() + " run(s)";
    }

    @Override
    public String keepExtra(Stocktaking<Found> stock) {
        return "";
    }

    /** By identity, so that one record serves every point of a sweep that repeats itself. */
    @Override
    public void accept(Stocktaking<Found> stock, Set<Integer> usable, Roster roster, StudyProgress progress)
            throws IOException {
        CompactRuns runs = Objects.requireNonNull(stored);
        if (!runs.damage().isEmpty()) {
            progress.noted(Listing.of(runs.damage(), "; ") + ". Whatever runs are lost will be made again");
        }
        writer = runs.openFor(shard.map(Shard::index).orElse(0));
        for (int number = 0; number < plan.mostRuns(); number++) {
            CompactRun run = runs.find(roster, number).orElse(null);
            if (run != null && run.hasFailed()) {
                earlierFailures.put(number, run.failure().orElseThrow());
            } else if (run != null) {
                present.put(number, run);
            }
        }
        stored = null;
    }

    @Override
    public boolean has(int run) {
        return present.containsKey(run);
    }

    @Override
    public StoredRun read(int run) {
        return Objects.requireNonNull(present.get(run)).result().orElseThrow();
    }

    @Override
    public void make(int run, RunProgress progress, List<RunObserver> observers, SpareCores cores) throws IOException {
        CompactWriter out = Objects.requireNonNull(writer);
        Supplier<CompactPoint.Source> source =
                () -> new CompactPoint.Source(plan.resolved(plan.settings(run)), plan.inputs(run));
        StoredRun made;
        try {
            made = simulate(run, progress, observers, cores);
        } catch (RuntimeException e) {
            String cause = e instanceof InputException || e instanceof ModelFailure
                    ? String.valueOf(e.getMessage())
                    : e.toString();
            if (!cause.equals(earlierFailures.get(run))) {
                out.addFailure(run, plan.identity(run), Product.version(), cause, source);
            }
            throw e;
        }
        present.put(run, out.add(run, plan.identity(run), made, source));
    }

    @Override
    public void close() throws IOException {
        present.clear();
        if (writer != null) {
            writer.close();
        }
    }

    private StoredRun simulate(int run, RunProgress progress, List<RunObserver> observers, SpareCores cores) {
        return plan.stored(
                run, plan.simulation().run(plan.settings(run), RunOutput.discarded(false), progress, observers, cores));
    }

    /** Points that differ only in their seed have one digest, and a run belongs to the nearest below it. */
    private static Function<CompactRun, OptionalInt> numberingOf(Roster roster) {
        int points = roster.points().size();
        var bySeedByDigest = new HashMap<String, TreeMap<Long, Integer>>();
        for (int point = 0; point < points; point++) {
            for (String digest : roster.points().get(point).digests()) {
                bySeedByDigest
                        .computeIfAbsent(digest, unused -> new TreeMap<>())
                        .putIfAbsent(roster.points().get(point).firstSeed(), point);
            }
        }
        return run -> {
            Identity identity = run.identity();
            Map.Entry<Long, Integer> first = bySeedByDigest
                    .getOrDefault(identity.digest(), new TreeMap<>())
                    .floorEntry(identity.seed());
            return first == null
                            || Long.compareUnsigned(identity.seed() - first.getKey(), Integer.MAX_VALUE / points) >= 0
                    ? OptionalInt.empty()
                    : OptionalInt.of((int) (identity.seed() - first.getKey()) * points + first.getValue());
        };
    }
}
