package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.Version;

/**
 * Finds the stored runs of a version that computes differently. Another results revision does by declaration. Another
 * build of this revision does if a sample of its runs comes out otherwise when made again.
 */
final class VersionCheck<R extends FoundRun> {
    private final Version own = Product.version();
    private final Manifest manifest;
    private final Remaker<R> remaker;
    private final SortedMap<Integer, String> differing = new TreeMap<>();
    /** Runs by number, under the build that stands for theirs. */
    private final Map<String, SortedMap<Integer, R>> ofOtherBuilds = new TreeMap<>();

    private final Set<String> equalBuilds = new TreeSet<>();

    /** Makes a run again, beside the stored one. */
    interface Remaker<R> {
        boolean reproduces(int number, R stored) throws IOException;
    }

    /** {@code earlier} says what has been checked before. */
    VersionCheck(SortedMap<Integer, R> runs, Roster earlier, Manifest manifest, Remaker<R> remaker) {
        this.manifest = manifest;
        this.remaker = remaker;
        boolean hasChecked = earlier.equalBuilds().indexOf(own.build()) == 0;
        runs.forEach((number, run) -> run.version().ifPresent(version -> {
            if (version.revision() != own.revision()) {
                differing.put(
                        number, "version: " + version.label() + " → " + own.label() + ", which computes differently");
            } else if (hasChecked
                    && run.number().isPresent()
                    && earlier.equalBuilds().contains(version.build())) {
                equalBuilds.add(version.build());
            } else if (!version.build().equals(own.build())) {
                ofOtherBuilds
                        .computeIfAbsent(earlier.standIn(version.build()), unused -> new TreeMap<>())
                        .put(number, run);
            }
        }));
    }

    void compareBuilds(Consumer<String> messages) throws IOException {
        for (SortedMap<Integer, R> runs : ofOtherBuilds.values()) {
            List<Integer> sample = sample(runs);
            List<String> builds = runs.values().stream()
                    .map(run -> run.version().orElseThrow().build())
                    .distinct()
                    .toList();
            messages.accept("Another build made " + runs.size() + " stored run(s); making " + sample.size()
                    + " again to compare");
            equalBuilds.addAll(builds);
            for (int number : sample) {
                if (!remaker.reproduces(number, Objects.requireNonNull(runs.get(number)))) {
                    builds.forEach(equalBuilds::remove);
                    runs.forEach((other, run) -> differing.put(
                            other,
                            "version: " + run.version().orElseThrow().labelWithBuild() + " → build " + own.build()
                                    + ", which gives run " + number + " other results"));
                    break;
                }
            }
        }
    }

    /** What differs, by the run's number in the plan. */
    SortedMap<Integer, String> differing() {
        return differing;
    }

    /** As {@link Roster#equalBuilds}; empty where no other build has been found equal. */
    List<String> equalBuilds() {
        var builds = new ArrayList<>(equalBuilds);
        builds.remove(own.build());
        if (!builds.isEmpty()) {
            builds.add(0, own.build());
        }
        return builds;
    }

    /** The first and last points, and one for each swept word: a variant or a model's name leads through other code. */
    private List<Integer> sample(SortedMap<Integer, R> runs) {
        var firstByPoint = new TreeMap<Integer, Integer>();
        runs.keySet()
                .forEach(number ->
                        firstByPoint.putIfAbsent(number % manifest.points().size(), number));
        var seen = new HashSet<List<String>>();
        var sample = new ArrayList<Integer>();
        firstByPoint.forEach((point, number) -> {
            boolean hasNewWord = seen.addAll(manifest.keys().stream()
                    .map(key -> List.of(key, manifest.value(point, key)))
                    .filter(choice ->
                            choice.get(0).equals("variant") || !choice.get(1).matches("[-+.\\d].*"))
                    .toList());
            if (hasNewWord || sample.isEmpty() || point.equals(firstByPoint.lastKey())) {
                sample.add(number);
            }
        });
        return sample;
    }
}
