package roadwave.results.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the runs that a study asks for, and finds each whole, damaged or missing. */
final class RunReading {
    private final SortedMap<Integer, StoredRun> whole = new TreeMap<>();
    private final SortedMap<Integer, String> damaged = new TreeMap<>();
    private final List<Integer> missing = new ArrayList<>();
    private final SortedMap<Integer, String> failures = new TreeMap<>();
    private Optional<String> firstScenario = Optional.empty();

    /** With neither a run nor damage, it is missing. */
    private record Found(
            int number, @Nullable StoredRun run, @Nullable String damage) {}

    RunReading(StudyFolder folder, StudyFile study) throws IOException {
        if (study.store() == Store.COMPACT) {
            readCompact(new CompactRuns(folder), study);
        } else {
            readFolders(folder, study);
        }
    }

    private void readCompact(CompactRuns stored, StudyFile study) {
        String damage = String.join("; ", stored.damage());
        for (int number : study.manifest().runs().toArray()) {
            CompactRun run = stored.find(study.roster(), number).orElse(null);
            if (run == null && !damage.isEmpty()) {
                damaged.put(number, damage);
            } else if (run == null || run.hasFailed()) {
                missing.add(number);
                Optional.ofNullable(run).flatMap(CompactRun::failure).ifPresent(cause -> failures.put(number, cause));
            } else {
                whole.put(number, run.result().orElseThrow());
                firstScenario = firstScenario.or(() -> Optional.of(run.source().scenario()));
            }
        }
    }

    private void readFolders(StudyFolder folder, StudyFile study) throws IOException {
        List<Found> runs;
        try {
            runs = IntStream.of(study.manifest().runs().toArray())
                    .parallel()
                    .mapToObj(number -> read(new RunFolder(folder.run(number)), number, study.roster()))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        for (Found found : runs) {
            if (found.run() != null) {
                whole.put(found.number(), found.run());
            } else if (found.damage() != null) {
                damaged.put(found.number(), found.damage());
            } else {
                missing.add(found.number());
            }
        }
        if (study.roster().points().isEmpty()) {
            compareRepetitions(study.manifest().points().size());
        }
    }

    private static Found read(RunFolder run, int number, Roster roster) {
        if (!run.isBegun()) {
            return new Found(number, null, null);
        }
        try {
            Optional<String> damage = run.damage();
            if (damage.isPresent()) {
                return new Found(number, null, damage.get());
            }
            StoredRun stored = StoredRun.read(run.path());
            return Identity.parse(stored.identity())
                            .filter(identity -> roster.points().isEmpty() || roster.expects(number, identity))
                            .isPresent()
                    ? new Found(number, stored, null)
                    : new Found(number, null, "holds another run than study.json has under this number");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SortedMap<Integer, StoredRun> whole() {
        return whole;
    }

    /** What is wrong with each. */
    SortedMap<Integer, String> damaged() {
        return damaged;
    }

    List<Integer> missing() {
        return missing;
    }

    /** Why some of the missing ones stopped, which only a compact study knows. */
    SortedMap<Integer, String> failures() {
        return failures;
    }

    /** That of the first whole run of a compact study. */
    Optional<String> firstScenario() {
        return firstScenario;
    }

    /** With nothing else to go by, a point's runs must agree in their settings and have seeds in sequence. */
    private void compareRepetitions(int points) {
        Map<Integer, Set<Identity>> firstRunsByPoint = new HashMap<>();
        whole.forEach((number, run) -> firstRunsByPoint
                .computeIfAbsent(number % points, unused -> new HashSet<>())
                .add(new Identity(
                        Identity.parse(run.identity()).orElseThrow().digest(), run.seed() - number / points)));
        whole.keySet().stream()
                .filter(number ->
                        firstRunsByPoint.getOrDefault(number % points, Set.of()).size() > 1)
                .forEach(number -> damaged.put(number, "is no repetition of its sweep point's other runs"));
        whole.keySet().removeAll(damaged.keySet());
    }
}
