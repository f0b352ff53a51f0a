package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.Key;
import roadwave.results.internal.study.Listing;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.Store;
import roadwave.results.internal.study.StudyFile;
import roadwave.results.internal.study.StudyFolder;

/** Fits the runs of a folder to a plan, or refuses with nothing touched. */
record Resumption<R extends FoundRun>(
        StudyPlan plan, StudyFolder folder, Shelf<R> shelf, Consent consent, StudyProgress progress) {
    /** Leaves every usable run under its number, and returns the study's roster. */
    Roster arrange(Optional<StudyFile> earlier, Optional<Shard> shard) throws IOException {
        var stock = new Stocktaking<>(plan, earlier, shelf.find(earlier));
        // Each shard reads its own share, or a thousand of them would each read the whole study.
        IntPredicate isOwn = number -> shard.map(own -> own.contains(number)).orElse(true);
        SortedMap<Integer, R> usable = withoutDamaged(stock.wanted(), isOwn);
        Roster checked = earlier.map(StudyFile::roster).orElse(Roster.NONE);
        var versions = new VersionCheck<>(
                usable,
                checked,
                plan.manifest(List.of()),
                (number, run) -> !shelf.isWhole(run) || shelf.reproduces(number, run));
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
        Roster roster = stock.roster(comparesBuilds ? versions.equalBuilds() : checked.equalBuilds());
        shelf.accept(stock, usable.keySet(), roster, progress);
        if (consent.mixVersions() && !versions.differing().isEmpty()) {
            progress.noted("--mix-versions uses " + versions.differing().size() + " stored run(s) as they are; "
                    + Listing.of(
                            versions.differing().values().stream().distinct().toList(), "; "));
        }
        return roster;
    }

    /** For the shelf of the store that the plan does not use, since a folder holds runs of one kind only. */
    void requireEmpty(Optional<StudyFile> earlier) throws IOException {
        List<R> runs = shelf.find(earlier);
        if (!runs.isEmpty() && !consent.overwrite()) {
            throw new InputException(
                    folder.root() + " holds " + runs.size() + " run(s) of a "
                            + (plan.study().store() == Store.FULL ? "compact" : "full")
                            + " study, and this scenario has 'store: "
                            + Key.spelling(plan.study().store())
                            + "', so nothing was changed.\nChoose another --out to keep them, or add --overwrite to delete them and run anew.");
        }
        delete(runs);
    }

    private void delete(List<R> runs) throws IOException {
        if (!runs.isEmpty()) {
            folder.retireDerivedFiles();
            progress.noted("--overwrite " + shelf.delete(runs));
        }
    }

    private void keepExtra(Stocktaking<R> stock) throws IOException {
        if (!stock.extra().isEmpty()) {
            progress.informed(stock.extra().size() + " stored run(s) are not asked for. They are kept"
                    + shelf.keepExtra(stock) + ", and left out of the tables");
        }
    }

    private SortedMap<Integer, R> withoutDamaged(SortedMap<Integer, R> runs, IntPredicate isChecked)
            throws IOException {
        var whole = new TreeMap<Integer, R>();
        for (Map.Entry<Integer, R> run : runs.entrySet()) {
            if (!isChecked.test(run.getKey()) || shelf.isWhole(run.getValue())) {
                whole.put(run.getKey(), run.getValue());
            }
        }
        return whole;
    }

    private InputException refusal(Stocktaking<R> stock, Map<Integer, String> outdated) {
        Map<R, List<String>> conflicting = stock.conflicting();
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
}
