package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.SpareCores;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.results.internal.radio.ShadowingTable;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.Store;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFile;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;

/** Makes the runs of a plan that its folder lacks. It holds the folder's lock until it is closed. */
public final class StudyRunner implements AutoCloseable {
    private final StudyPlan plan;
    private final StudyFolder folder;
    private final Optional<Shard> shard;
    private final FolderLock lock;
    private final Shelf<?> shelf;
    private final SortedMap<Integer, RuntimeException> failures = Collections.synchronizedSortedMap(new TreeMap<>());
    private final List<Integer> repetitions;
    private Roster roster = Roster.NONE;

    private interface Maker {
        void make(int run, SpareCores cores) throws IOException;
    }

    public StudyRunner(StudyPlan plan, StudyFolder folder, Optional<Shard> shard) throws IOException {
        folder.requireUsable();
        this.plan = plan;
        this.folder = folder;
        this.shard = shard;
        lock = new FolderLock(folder.root(), shard);
        shelf = shelfFor(plan.study().store());
        repetitions = new ArrayList<>(
                Collections.nCopies(plan.pointCount(), plan.study().repetitions()));
    }

    /** Takes stock of the folder, and returns the runs that are missing from it. */
    public List<Integer> prepare(Consent consent, StudyProgress progress) throws IOException {
        try (FileLock unused = lock.forArranging()) {
            if (shard.isEmpty()) {
                folder.sweep();
            }
            Optional<StudyFile> earlier = folder.findStudy();
            Store store = plan.study().store();
            new Resumption<>(
                            plan, folder, shelfFor(store == Store.FULL ? Store.COMPACT : Store.FULL), consent, progress)
                    .requireEmpty(earlier);
            roster = new Resumption<>(plan, folder, shelf, consent, progress).arrange(earlier, shard);
            Manifest manifest = plan.manifest(repetitions);
            List<Integer> missing = missing(manifest);
            if (earlier.isEmpty() && Files.isDirectory(folder.runs())) {
                progress.noted("study.json was missing, broken or changed, and is rebuilt");
            }
            if (!missing.isEmpty()
                    || !earlier.filter(study -> study.store() == store)
                            .map(StudyFile::manifest)
                            .equals(Optional.of(manifest))) {
                folder.retireDerivedFiles();
            }
            folder.write(new StudyFile(manifest, roster, store));
            if (shard.isEmpty()) {
                writeShadowing();
            }
            return missing;
        }
    }

    /** Call after {@link #prepare}. A run that fails is returned under its number, and stops no other. */
    public SortedMap<Integer, RuntimeException> run(int threads, StudyProgress progress, List<RunObserver> observers)
            throws IOException {
        plan.notes().forEach(progress::noted);
        var notes = new RunNotes(plan, progress);
        do {
            Manifest manifest = plan.manifest(repetitions);
            List<Integer> missing = missing(manifest);
            progress.planned(
                    missing.size(), (int) manifest.runs().filter(shelf::has).count());
            make(missing, threads, (run, cores) -> make(run, progress, notes, observers, cores));
        } while (shard.isEmpty() && addRepetitions(progress));
        notes.release(shelf, plan.manifest(repetitions).runs().filter(run -> shard.isEmpty() && shelf.has(run)));
        return failures;
    }

    @Override
    public void close() throws IOException {
        plan.release();
        try (lock) {
            shelf.close();
        }
    }

    private Shelf<?> shelfFor(Store store) {
        return store == Store.FULL ? new RunShelf(folder, plan, shard) : new CompactShelf(folder, plan, shard);
    }

    private List<Integer> missing(Manifest manifest) {
        return manifest.runs()
                .filter(run -> shard.map(own -> own.contains(run)).orElse(true)
                        && !shelf.has(run)
                        && !failures.containsKey(run))
                .boxed()
                .toList();
    }

    /** For the first point with correlated shadowing, or else the first with any. */
    private void writeShadowing() throws IOException {

        Optional<ScenarioSettings> shown = IntStream.range(0, plan.pointCount())
                .mapToObj(plan::settings)
                .min(Comparator.comparing(settings -> settings.channel().shadowingKind()));
        if (shown.isPresent() && shown.get().channel().shadowingKind() != ChannelSettings.ShadowingKind.NONE) {
            folder.replace(
                    StudyFolder.SHADOWING,
                    out -> new ShadowingTable(
                                    shown.get().channel(),
                                    new RandomStreams(shown.get().seed()))
                            .write(name -> out));
        }
    }

    private void make(List<Integer> runs, int threads, Maker maker) throws IOException {
        Iterator<Integer> queue = runs.iterator();
        Supplier<Optional<Integer>> next = () -> {
            synchronized (queue) {
                return queue.hasNext() ? Optional.of(queue.next()) : Optional.empty();
            }
        };
        var cores = new SpareCores();
        int workers = Math.min(threads, runs.size() + Runtime.getRuntime().availableProcessors() - 1);
        var making = new AtomicInteger(workers);
        Callable<Boolean> worker = () -> {
            try {
                for (Optional<Integer> run = next.get(); run.isPresent(); run = next.get()) {
                    maker.make(run.get(), cores);
                }
            } finally {
                if (making.decrementAndGet() == 0) {
                    cores.close();
                }
            }
            cores.lend();
            return true;
        };
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(workers, worker))) {
                done.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the study was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IOException(
                    "cannot write to " + folder.root() + ": "
                            + Objects.requireNonNull(e.getCause()).getMessage()
                            + ". Finished runs are kept, and the same command resumes",
                    e);
        } finally {
            pool.shutdown();
        }
    }

    private void make(int run, StudyProgress progress, RunNotes notes, List<RunObserver> observers, SpareCores cores)
            throws IOException {
        var own = new RunProgress() {
            private double done;

            @Override
            public void advanced(double share) {
                progress.advanced(share - done);
                done = share;
            }

            @Override
            public void noted(String note) {
                notes.add(run, note);
            }
        };
        try {
            shelf.make(run, own, observers, cores);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException e) {
            failures.put(run, e);
            progress.failed(run, e);
            own.advanced(1);
        }
    }

    private boolean addRepetitions(StudyProgress progress) throws IOException {
        if (plan.study().repeatUntil().isEmpty() || !failures.isEmpty()) {
            return false;
        }
        Manifest before = plan.manifest(List.copyOf(repetitions));
        var rule = new RepetitionRule(plan.study(), progress::noted);
        for (int point = 0; point < plan.pointCount(); point++) {
            List<StoredRun> runs = IntStream.iterate(point, run -> run + plan.pointCount())
                    .limit(repetitions.get(point))
                    .mapToObj(shelf::read)
                    .toList();
            repetitions.set(point, rule.wanted(before.label(point), runs));
        }
        if (repetitions.equals(before.repetitions())) {
            return false;
        }
        folder.retireDerivedFiles();
        folder.write(
                new StudyFile(plan.manifest(repetitions), roster, plan.study().store()));
        return true;
    }
}
