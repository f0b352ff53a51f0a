package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import roadwave.engine.internal.SpareCores;
import roadwave.input.InputException;
import roadwave.input.internal.Documents;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.Listing;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.RunFolder;
import roadwave.results.internal.study.Scratch;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFile;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.Version;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;
import roadwave.scenarios.internal.wiring.RunResult;

/** The {@code runs} folder: finds, makes and moves runs. One that has no number at present is a spare. */
final class RunShelf implements Shelf<RunShelf.Found> {
    /** Hidden, so that a script which reads {@code runs/*} pools none of them. */
    private static final String SPARE = ".spare-";

    private final StudyFolder folder;
    private final StudyPlan plan;
    private final Optional<Shard> shard;
    private final Set<Integer> present = ConcurrentHashMap.newKeySet();

    /** A run's folder, whole or damaged. */
    record Found(RunFolder folder, OptionalInt number, Identity identity, Optional<Version> version)
            implements FoundRun {
        @Override
        public Optional<StoredSettings> settings(StudyPlan plan) {
            try {
                return folder.hasWholeScenario()
                        ? Optional.of(new StoredSettings(
                                Documents.read(folder.path().resolve(RunFolder.SCENARIO)),
                                folder.inputs().orElse(Map.of()),
                                version,
                                plan))
                        : Optional.empty();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    RunShelf(StudyFolder folder, StudyPlan plan, Optional<Shard> shard) {
        this.shard = shard;
        this.folder = folder;
        this.plan = plan;
    }

    @Override
    public boolean has(int run) {
        return present.contains(run);
    }

    @Override
    public StoredRun read(int run) {
        return StoredRun.read(folder.run(run));
    }

    @Override
    public boolean isWhole(Found run) throws IOException {
        return run.folder().damage().isEmpty();
    }

    @Override
    public String delete(List<Found> runs) throws IOException {
        int deleted = 0;
        var leftStanding = new ArrayList<String>();
        for (Found run : runs) {
            RunFolder stored = run.folder();
            deleted += stored.delete(folder.keeper(), Product.version()) ? 1 : 0;
            if (Files.exists(stored.path())) {
                leftStanding.add(stored.path().toString());
            }
        }
        return "deleted " + deleted + " run(s)"
                + (leftStanding.isEmpty()
                        ? ""
                        : ". Files that are not Roadwave's stay in " + Listing.of(leftStanding, ", "));
    }

    @Override
    public String keepExtra(Stocktaking<Found> stock) throws IOException {
        int spares = 0;
        for (Found run : stock.extra()) {
            if (!stock.isInPlace(run)) {
                makeSpare(run);
                spares++;
            }
        }
        return spares == 0 ? "" : " (" + spares + " as " + folder.runs().resolve(SPARE) + "...)";
    }

    @Override
    public void accept(Stocktaking<Found> stock, Set<Integer> usable, Roster roster, StudyProgress progress)
            throws IOException {
        var moves = new TreeMap<>(stock.wanted());
        moves.entrySet().removeIf(run -> run.getValue().number().equals(OptionalInt.of(run.getKey())));
        if (!moves.isEmpty()) {
            folder.retireDerivedFiles();
            renumber(moves);
            progress.informed(moves.size() + " stored run(s) have new numbers, and took all their files along");
        }
        present.addAll(usable);
        noteDamage(progress);
    }

    /** A folder is a run only if its files say which one. Anything else is the user's. */
    @Override
    public List<Found> find(Optional<StudyFile> earlier) throws IOException {
        var found = new ArrayList<Found>();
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
                        .ifPresent(identity -> found.add(new Found(
                                entry,
                                number,
                                identity,
                                StoredRun.find(entry.path()).map(StoredRun::version))));
            }
        }
        return found;
    }

    private void noteDamage(StudyProgress progress) throws IOException {
        var damage = new ArrayList<String>();
        for (int number : remains()) {
            if (shard.map(own -> own.contains(number)).orElse(true)) {
                new RunFolder(folder.run(number))
                        .damage()
                        .ifPresent(fault -> damage.add(folder.run(number) + ": " + fault));
            }
        }
        if (!damage.isEmpty()) {
            progress.noted(damage.size() + " damaged run(s) will be made again: " + Listing.of(damage, "; "));
        }
    }

    /** The numbers under which some of a run lies that is not taken as made. */
    private List<Integer> remains() throws IOException {
        return folder.runEntries().stream()
                .filter(RunFolder::isBegun)
                .flatMap(entry -> numberOf(entry).stream().boxed())
                .filter(run -> run < plan.mostRuns() && !has(run))
                .toList();
    }

    /** Nothing is left of a run that fails. */
    @Override
    public void make(int run, RunProgress progress, List<RunObserver> observers, SpareCores cores) throws IOException {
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

    @Override
    public boolean reproduces(int run, Found stored) throws IOException {
        try (var scratch = Scratch.in(folder.runs())) {
            return write(run, RunOutput.into(scratch.path(), false), new RunProgress() {}, List.of(), new SpareCores())
                    .hasSameResultsAs(stored.folder());
        }
    }

    /** In two steps, since a run's new number may be another's old one. A crash between them loses nothing. */
    private void renumber(Map<Integer, Found> byNewNumber) throws IOException {
        var spares = new LinkedHashMap<Integer, RunFolder>();
        for (Map.Entry<Integer, Found> move : byNewNumber.entrySet()) {
            spares.put(move.getKey(), makeSpare(move.getValue()));
        }
        for (Map.Entry<Integer, RunFolder> move : spares.entrySet()) {
            move.getValue().moveTo(new RunFolder(folder.run(move.getKey())), folder.keeper(), Product.version());
        }
    }

    private RunFolder makeSpare(Found run) throws IOException {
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
        plan.stored(run, result).write(into, result.loopS());
        var written = new RunFolder(into);
        written.seal(plan.identity(run).text(), plan.inputs(run));
        return written;
    }
}
