package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.results.internal.study.Listing;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.RunFolder;
import roadwave.results.internal.study.StudyFile;
import roadwave.results.internal.study.StudyFolder;

/** Fits the runs of a folder to a plan, or refuses with nothing touched. */
record Resumption(StudyPlan plan, StudyFolder folder, RunShelf shelf, Consent consent, StudyProgress progress) {
    /** Leaves every usable run under its number, and returns the study's roster. */
    Roster arrange(Optional<StudyFile> earlier, Optional<Shard> shard) throws IOException {
        var stock = new Stocktaking(plan, earlier, shelf.find());
        // Each shard reads its own share, or a thousand of them would each read the whole study.
        IntPredicate isOwn = number -> shard.map(own -> own.contains(number)).orElse(true);
        SortedMap<Integer, FoundRun> usable = withoutDamaged(stock.wanted(), isOwn);
        Roster checked = earlier.map(StudyFile::roster).orElse(Roster.NONE);
        var versions = new VersionCheck(
                usable,
                checked,
                plan.manifest(List.of()),
                (number, run) -> run.folder().damage().isPresent() || shelf.reproduces(number, run));
        // Where the outcome could stop nothing, shards leave the comparison to the command that reports.
        boolean comparesBuilds = shard.isEmpty() || !consent.mixVersions();
        if (comparesBuilds && (stock.conflicting().isEmpty() || consent.overwrite())) {
            versions.compareBuilds(progress::informed);
        }
        SortedMap<Integer, String> outdated = consent.mixVersions() ? new TreeMap<>() : versions.differing();
        if (consent.overwrite()) {
            var unwanted = new ArrayList<>(stock.conflicting().keySet());
            unwanted.addAll(stock.extra());
            outdated.keySet().forEach(number -> unwanted.add(stock.wanted().remove(number)));
            usable.keySet().removeAll(outdated.keySet());
            delete(unwanted);
        } else if (stock.conflicting().isEmpty() && outdated.isEmpty()) {
            keepExtra(stock);
        } else {
            throw refusal(stock, outdated);
        }
        renumber(stock.wanted());
        shelf.accept(usable.keySet());
        noteDamage(isOwn);
        if (consent.mixVersions() && !versions.differing().isEmpty()) {
            progress.noted("--mix-versions uses " + versions.differing().size() + " stored run(s) as they are; "
                    + Listing.of(
                            versions.differing().values().stream().distinct().toList(), "; "));
        }
        return stock.roster(comparesBuilds ? versions.equalBuilds() : checked.equalBuilds());
    }

    private static SortedMap<Integer, FoundRun> withoutDamaged(
            SortedMap<Integer, FoundRun> runs, IntPredicate isChecked) throws IOException {
        var whole = new TreeMap<Integer, FoundRun>();
        for (Map.Entry<Integer, FoundRun> run : runs.entrySet()) {
            if (!isChecked.test(run.getKey())
                    || run.getValue().folder().damage().isEmpty()) {
                whole.put(run.getKey(), run.getValue());
            }
        }
        return whole;
    }

    private void noteDamage(IntPredicate isOwn) throws IOException {
        var damage = new ArrayList<String>();
        for (int number : shelf.remains()) {
            if (isOwn.test(number)) {
                new RunFolder(folder.run(number))
                        .damage()
                        .ifPresent(fault -> damage.add(folder.run(number) + ": " + fault));
            }
        }
        if (!damage.isEmpty()) {
            progress.noted(damage.size() + " damaged run(s) will be made again: " + Listing.of(damage, "; "));
        }
    }

    private InputException refusal(Stocktaking stock, Map<Integer, String> outdated) {
        Map<FoundRun, List<String>> conflicting = stock.conflicting();
        List<String> differences = Stream.concat(
                        outdated.values().stream(),
                        conflicting.values().stream().flatMap(List::stream))
                .distinct()
                .toList();
        return new InputException(folder.root() + " holds " + (conflicting.size() + outdated.size())
                + " run(s) that differ from this scenario's, so nothing was changed:\n  "
                + Listing.of(differences, "\n  ")
                + "\nChoose another --out to keep them, or add --overwrite to delete them"
                + (stock.extra().isEmpty() ? "" : ", with the " + stock.extra().size() + " not asked for,")
                + " and run anew."
                + (conflicting.isEmpty()
                        ? " Or add --mix-versions to use them as they are, marked in the tables;"
                                + " 'roadwave report' shows them without it."
                        : ""));
    }

    private void delete(List<FoundRun> runs) throws IOException {
        if (runs.isEmpty()) {
            return;
        }
        folder.retireDerivedFiles();
        int deleted = 0;
        var leftStanding = new ArrayList<String>();
        for (FoundRun run : runs) {
            RunFolder stored = run.folder();
            deleted += stored.delete(folder.keeper(), Product.version()) ? 1 : 0;
            if (Files.exists(stored.path())) {
                leftStanding.add(stored.path().toString());
            }
        }
        progress.noted("--overwrite deleted " + deleted + " run(s)"
                + (leftStanding.isEmpty()
                        ? ""
                        : ". Files that are not Roadwave's stay in " + Listing.of(leftStanding, ", ")));
    }

    private void keepExtra(Stocktaking stock) throws IOException {
        int spares = 0;
        for (FoundRun run : stock.extra()) {
            if (!stock.isInPlace(run)) {
                shelf.makeSpare(run);
                spares++;
            }
        }
        if (!stock.extra().isEmpty()) {
            progress.informed(stock.extra().size() + " stored run(s) are not asked for. They are kept"
                    + (spares == 0 ? "" : " (" + spares + " as " + folder.runs().resolve(RunShelf.SPARE) + "...)")
                    + ", and left out of the tables");
        }
    }

    private void renumber(SortedMap<Integer, FoundRun> wanted) throws IOException {
        var moves = new TreeMap<>(wanted);
        moves.entrySet().removeIf(run -> run.getValue().number().equals(OptionalInt.of(run.getKey())));
        if (!moves.isEmpty()) {
            folder.retireDerivedFiles();
            shelf.renumber(moves);
            progress.informed(moves.size() + " stored run(s) have new numbers, and took all their files along");
        }
    }
}
