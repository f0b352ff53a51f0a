package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import roadwave.engine.internal.SpareCores;
import roadwave.input.InputException;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.study.RunFolder;
import roadwave.results.internal.study.Scratch;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;
import roadwave.scenarios.internal.wiring.RunResult;

/** The {@code runs} folder: finds, makes and moves runs. One that has no number at present is a spare. */
final class RunShelf {
    /** Hidden, so that a script which reads {@code runs/*} pools none of them. */
    static final String SPARE = ".spare-";

    private final StudyFolder folder;
    private final StudyPlan plan;
    private final Set<Integer> present = ConcurrentHashMap.newKeySet();

    RunShelf(StudyFolder folder, StudyPlan plan) {
        this.folder = folder;
        this.plan = plan;
    }

    boolean has(int run) {
        return present.contains(run);
    }

    /** Takes runs that lie under their numbers as made. */
    void accept(Set<Integer> runs) {
        present.addAll(runs);
    }

    /** The point's runs among its first repetitions. */
    List<StoredRun> runsOf(int point, int repetitions) {
        return IntStream.range(0, repetitions)
                .map(repetition -> repetition * plan.pointCount() + point)
                .mapToObj(run -> StoredRun.read(folder.run(run)))
                .toList();
    }

    /** A folder is a run only if its files say which one. Anything else is the user's. */
    List<FoundRun> find() throws IOException {
        var found = new ArrayList<FoundRun>();
        for (RunFolder entry : folder.runEntries()) {
            String name = StudyFolder.nameOf(entry.path());
            OptionalInt number = numberOf(entry);
            if (number.orElse(plan.mostRuns()) < plan.mostRuns() && !Files.isDirectory(entry.path())) {
                throw new InputException(
                        entry.path() + ": is no folder, and Roadwave needs its name for a run. Move it, and try again");
            }
            // Results revision 1 called a run that was being renumbered ".moving-".
            if (number.isPresent() || name.startsWith(SPARE) || name.startsWith(".moving-")) {
                entry.identity()
                        .ifPresent(identity -> found.add(new FoundRun(
                                entry,
                                number,
                                identity,
                                StoredRun.find(entry.path()).map(StoredRun::version))));
            }
        }
        return found;
    }

    /** The numbers under which some of a run lies that is not taken as made. */
    List<Integer> remains() throws IOException {
        return folder.runEntries().stream()
                .filter(RunFolder::isBegun)
                .flatMap(entry -> numberOf(entry).stream().boxed())
                .filter(run -> run < plan.mostRuns() && !has(run))
                .toList();
    }

    /** Makes a run and shelves it. Nothing is left of one that fails. */
    void make(int run, RunProgress progress, List<RunObserver> observers, SpareCores cores) throws IOException {
        try (var scratch = Scratch.in(StudyFolder.makeFolder(folder.runs()))) {
            RunFolder made =
                    write(run, RunOutput.into(scratch.path(), plan.mostRuns() == 1), progress, observers, cores);
            var place = new RunFolder(folder.run(run));
            // Shards of different counts overlap, so another process may have been faster.
            if (!place.identity().equals(made.identity()) || place.damage().isPresent()) {
                made.moveTo(place, folder.keeper(), Product.version());
            }
            present.add(run);
        }
    }

    boolean reproduces(int run, FoundRun stored) throws IOException {
        try (var scratch = Scratch.in(folder.runs())) {
            return write(run, RunOutput.into(scratch.path(), false), new RunProgress() {}, List.of(), new SpareCores())
                    .hasSameResultsAs(stored.folder());
        }
    }

    /** In two steps, since a run's new number may be another's old one. A crash between them loses nothing. */
    void renumber(Map<Integer, FoundRun> byNewNumber) throws IOException {
        var spares = new LinkedHashMap<Integer, RunFolder>();
        for (Map.Entry<Integer, FoundRun> move : byNewNumber.entrySet()) {
            spares.put(move.getKey(), makeSpare(move.getValue()));
        }
        for (Map.Entry<Integer, RunFolder> move : spares.entrySet()) {
            move.getValue().moveTo(new RunFolder(folder.run(move.getKey())), folder.keeper(), Product.version());
        }
    }

    RunFolder makeSpare(FoundRun run) throws IOException {
        if (run.number().isEmpty()) {
            return run.folder();
        }
        String name = SPARE + run.identity().text();
        Path spare = folder.runs().resolve(name);
        for (int copy = 2; Files.exists(spare, LinkOption.NOFOLLOW_LINKS); copy++) {
            spare = folder.runs().resolve(name + "." + copy);
        }
        return new RunFolder(Files.move(run.folder().path(), spare));
    }

    private static OptionalInt numberOf(RunFolder entry) {
        String name = StudyFolder.nameOf(entry.path());
        return name.matches("\\d{4}|[1-9]\\d{4,8}") ? OptionalInt.of(Integer.parseInt(name)) : OptionalInt.empty();
    }

    private RunFolder write(
            int run, RunOutput output, RunProgress progress, List<RunObserver> observers, SpareCores cores)
            throws IOException {
        Path into = output.folder().orElseThrow();
        ScenarioSettings settings = plan.settings(run);
        Files.writeString(into.resolve(RunFolder.SCENARIO), plan.resolved(settings));
        RunResult result = plan.simulation().run(settings, output, progress, observers, cores);
        String identity = plan.identity(run).text();
        new StoredRun(
                        settings.seed(),
                        identity,
                        Product.version(),
                        HexFormat.of().toHexDigits(result.fingerprint()),
                        result.summary().metrics(),
                        result.notes())
                .write(into, result.loopS());
        var written = new RunFolder(into);
        written.seal(identity, plan.inputs(run));
        return written;
    }
}
