package roadwave.scenarios.internal.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.StudyFile;

/**
 * Sorts stored runs by what a plan makes of them, and changes nothing. A run is <em>wanted</em>; or <em>extra</em>, as
 * of a repetition or sweep value that is not asked for now; or <em>conflicting</em>, since the scenario was edited.
 */
final class Stocktaking<R extends FoundRun> {
    private final StudyPlan plan;
    private final Optional<StudyFile> earlier;
    private final Map<String, List<R>> byDigest;
    private final Map<String, Integer> pointsByDigest = new HashMap<>();
    private final Map<List<String>, Integer> pointsByLabels = new HashMap<>();
    private final Set<String> variedKeys = new TreeSet<>();
    private final Map<String, Optional<StoredSettings>> settingsByDigest = new HashMap<>();
    private final Map<List<?>, List<String>> knownDifferences = new HashMap<>();

    private final SortedMap<Integer, R> wanted = new TreeMap<>();
    private final List<R> extra = new ArrayList<>();
    private final Map<R, List<String>> conflicting = new LinkedHashMap<>();

    Stocktaking(StudyPlan plan, Optional<StudyFile> earlier, List<R> found) {
        this.plan = plan;
        this.earlier = earlier;
        byDigest = found.stream()
                .collect(Collectors.groupingBy(run -> run.identity().digest()));
        Manifest manifest = plan.manifest(List.of());
        for (int point = 0; point < plan.pointCount(); point++) {
            pointsByDigest.putIfAbsent(plan.identity(point).digest(), point);
            if (earlier.isPresent() && earlier.get().manifest().keys().equals(manifest.keys())) {
                pointsByLabels.putIfAbsent(manifest.points().get(point), point);
            }
        }
        variedKeys.addAll(plan.variedKeys());
        earlier.ifPresent(study -> variedKeys.addAll(study.roster().variedKeys()));
        sort(found);
    }

    /** By the number that each has in the plan. */
    SortedMap<Integer, R> wanted() {
        return wanted;
    }

    List<R> extra() {
        return extra;
    }

    /** With what differs. */
    Map<R, List<String>> conflicting() {
        return conflicting;
    }

    /** Whether a run has the number that the plan gives it, or would with more repetitions. */
    boolean isInPlace(R run) {
        return run.number().stream().anyMatch(number -> plan.identity(number).equals(identityNow(run)));
    }

    Roster roster(List<String> equalBuilds) {
        List<Set<String>> digests = IntStream.range(0, plan.pointCount())
                .<Set<String>>mapToObj(
                        point -> new TreeSet<>(Set.of(plan.identity(point).digest())))
                .toList();
        wanted.forEach((number, run) ->
                digests.get(number % plan.pointCount()).add(run.identity().digest()));
        return new Roster(
                IntStream.range(0, plan.pointCount())
                        .mapToObj(
                                point -> new Roster.Point(plan.identity(point).seed(), List.copyOf(digests.get(point))))
                        .toList(),
                plan.variedKeys(),
                equalBuilds);
    }

    private void sort(List<R> found) {
        var vacancies = new HashMap<Identity, Deque<Integer>>();
        var settled = new HashSet<R>();
        for (R run : found) {
            if (isInPlace(run) && run.number().getAsInt() < plan.mostRuns()) {
                wanted.put(run.number().getAsInt(), run);
                settled.add(run);
            }
        }
        IntStream.range(0, plan.mostRuns())
                .filter(number -> !wanted.containsKey(number))
                .forEach(number -> vacancies
                        .computeIfAbsent(plan.identity(number), unused -> new ArrayDeque<>(1))
                        .add(number));
        for (R run : found.stream()
                .filter(run -> !settled.contains(run))
                .sorted(Comparator.comparing(run -> run.number().isEmpty()))
                .toList()) {
            Integer number =
                    vacancies.getOrDefault(identityNow(run), new ArrayDeque<>()).poll();
            List<String> differences = number == null && run.number().isPresent() ? differences(run) : List.of();
            if (number != null) {
                wanted.put(number, run);
            } else if (differences.isEmpty()) {
                extra.add(run);
            } else {
                conflicting.put(run, differences);
            }
        }
    }

    /** A version with other keys, or one that hashed its own code too, gave the same settings another digest. */
    private Identity identityNow(R run) {
        String digest = run.identity().digest();
        return pointsByDigest.containsKey(digest)
                ? run.identity()
                : new Identity(
                        settings(digest).flatMap(StoredSettings::digest).orElse(digest),
                        run.identity().seed());
    }

    /** A run differs from the point that has its labels, or else from all points in a key that is not varied. */
    private List<String> differences(R run) {
        Identity now = identityNow(run);
        OptionalInt namesake = namesake(run);
        Integer equalPoint = pointsByDigest.get(now.digest());
        int point = namesake.orElse(equalPoint == null ? 0 : equalPoint);
        var differences = new ArrayList<String>();
        if (!now.digest().equals(plan.identity(point).digest())) {
            differences.addAll(knownDifferences.computeIfAbsent(
                    List.of(run.identity().digest(), namesake),
                    unused -> settings(run.identity().digest())
                            .map(stored -> stored.differencesFrom(point, namesake.isPresent() ? Set.of() : variedKeys))
                            .orElse(List.of())));
        }
        long plannedSeed = plan.identity(point).seed();
        long firstSeed = earlierPoint(run).isPresent()
                ? now.seed()
                        - run.number().getAsInt()
                                / earlier.orElseThrow().manifest().points().size()
                : Math.min(now.seed(), plannedSeed);
        if (firstSeed != plannedSeed && !variedKeys.contains("seed")) {
            differences.add(new SettingsChange("seed", String.valueOf(firstSeed), String.valueOf(plannedSeed)).text());
        }
        return differences;
    }

    private OptionalInt namesake(R run) {
        return earlierPoint(run).stream()
                .mapToObj(point -> earlier.orElseThrow().manifest().points().get(point))
                .filter(pointsByLabels::containsKey)
                .mapToInt(pointsByLabels::get)
                .findAny();
    }

    /** The run's point in the study as it was, if study.json vouches for its number. */
    private OptionalInt earlierPoint(R run) {
        return earlier.stream()
                .flatMapToInt(study -> run.number().stream()
                        .filter(number -> study.roster().points().isEmpty()
                                || study.roster().expects(number, run.identity()))
                        .map(number -> number % study.manifest().points().size()))
                .findAny();
    }

    /** From a run with that digest whose scenario.yaml is whole. */
    private Optional<StoredSettings> settings(String digest) {
        return settingsByDigest.computeIfAbsent(
                digest,
                unused -> byDigest.getOrDefault(digest, List.of()).stream()
                        .map(run -> run.settings(plan))
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(settings -> settings));
    }
}
