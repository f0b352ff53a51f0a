package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.SimulationListener;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.wiring.RunProgress;
import roadwave.scenarios.internal.wiring.RunResult;

/** The {@code runs} folder. A run appears there by one rename, and is recognised by its identity, not by its number. */
final class RunShelf {
    private static final String PARTIAL = ".partial-";
    private static final String MOVING = ".moving-";

    private final StudyFolder folder;
    private final StudyPlan plan;

    RunShelf(StudyFolder folder, StudyPlan plan) {
        this.folder = folder;
        this.plan = plan;
    }

    boolean has(int run) {
        return Files.isDirectory(folder.run(run));
    }

    /** Gives every stored run the number that it has in this plan. Any that has none is an error, or is deleted. */
    void arrange(boolean overwrite) throws IOException {
        boolean isForeign = !folder.hasManifest()
                && StudyFolder.OWN_NAMES.stream()
                        .anyMatch(name -> Files.exists(folder.root().resolve(name)));
        var places = new HashMap<String, Deque<Path>>();
        for (int run = 0; run < plan.pointCount() * plan.study().mostRepetitions(); run++) {
            places.computeIfAbsent(plan.identity(run), unused -> new ArrayDeque<>(1))
                    .add(folder.run(run));
        }
        var misplaced = new LinkedHashMap<Path, String>();
        for (Path stored : list("\\d+|\\.moving-.*")) {
            String identity = identityOf(stored, overwrite);
            if (!places.getOrDefault(identity, new ArrayDeque<>()).remove(stored)) {
                misplaced.put(stored, identity);
            }
        }
        var moves = new LinkedHashMap<Path, Path>();
        misplaced.forEach((stored, identity) -> Optional.ofNullable(places.get(identity))
                .map(Deque::poll)
                .ifPresent(place -> moves.put(stored, place)));
        misplaced.keySet().removeAll(moves.keySet());
        if (!overwrite && (isForeign || !misplaced.isEmpty())) {
            throw new InputException(
                    folder.root()
                            + " holds results that are not this scenario's: other settings, seeds, input files or version of Roadwave. Choose another --out, or add --overwrite to replace them");
        }
        for (Path stale : misplaced.keySet()) {
            delete(Files.move(stale, unusedName(PARTIAL)));
        }
        renumber(moves);
    }

    /** Removes what interrupted runs have left. Only for a process that has the folder to itself. */
    void sweep() throws IOException {
        for (Path partial : list("\\.partial-.*")) {
            delete(partial);
        }
    }

    /** Makes a run and shelves it. Nothing is left of one that fails. */
    void make(int run, RunProgress progress, List<SimulationListener> listeners) throws IOException {
        ScenarioSettings settings = plan.settings(run);
        Path partial = Files.createDirectories(unusedName(PARTIAL));
        try {
            Files.writeString(partial.resolve("scenario.yaml"), plan.resolved(settings));
            RunResult result = plan.simulation().run(settings, RunOutput.into(partial), progress, listeners);
            new StoredRun(
                            settings.seed(),
                            plan.identity(run),
                            HexFormat.of().toHexDigits(result.fingerprint()),
                            result.summary().metrics(),
                            result.notes())
                    .write(partial, result.loopS());
            // The summary vouches for the run, so it must be on disk before the rename is.
            try (FileChannel summary = FileChannel.open(partial.resolve("summary.json"), StandardOpenOption.WRITE)) {
                summary.force(false);
            }
            if (!has(run)) {
                Files.move(partial, folder.run(run), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            delete(partial);
        }
    }

    static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> files = Files.walk(tree)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** In two steps, since a run's new number may be another's old one. A crash between them loses nothing. */
    private void renumber(Map<Path, Path> moves) throws IOException {
        var aside = new LinkedHashMap<Path, Path>();
        for (Map.Entry<Path, Path> move : moves.entrySet()) {
            aside.put(Files.move(move.getKey(), unusedName(MOVING)), move.getValue());
        }
        for (Map.Entry<Path, Path> move : aside.entrySet()) {
            Files.move(move.getKey(), move.getValue());
        }
    }

    private static String identityOf(Path stored, boolean overwrite) {
        try {
            return StoredRun.read(stored).identity();
        } catch (InputException e) {
            if (overwrite) {
                return "";
            }
            throw new InputException(e.getMessage() + ". Add --overwrite to make that run again", e);
        }
    }

    private Path unusedName(String prefix) {
        return folder.runs().resolve(prefix + UUID.randomUUID());
    }

    private List<Path> list(String namePattern) throws IOException {
        if (!Files.isDirectory(folder.runs())) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder.runs())) {
            return entries.filter(entry -> String.valueOf(entry.getFileName()).matches(namePattern))
                    .sorted()
                    .toList();
        }
    }
}
