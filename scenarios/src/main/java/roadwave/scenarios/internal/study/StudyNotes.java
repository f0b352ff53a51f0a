package roadwave.scenarios.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roadwave.results.internal.study.Store;

/** Notes on the keys that span runs: a sweep or a stopping rule that cannot do what it says. */
final class StudyNotes {
    private static final int MANY_RUNS = 10_000;

    private StudyNotes() {}

    static List<String> of(StudySettings study, Sweep sweep, List<StudyPlan.Point> points) {
        var notes = new ArrayList<String>();
        if (study.repeatUntil()
                .filter(until -> until.maxRepetitions() <= study.repetitions())
                .isPresent()) {
            notes.add("repeatUntil has no effect: repetitions already reaches its maxRepetitions");
        }
        if (study.store() == Store.FULL && points.size() * study.mostRepetitions() > MANY_RUNS) {
            notes.add(
                    "each of up to " + points.size() * study.mostRepetitions()
                            + " runs gets a folder of tables. If their metrics are enough, 'store: compact' keeps them in about 1 kB a run");
        }
        List<String> lostKeys = sweep.lostKeys();
        if (!lostKeys.isEmpty()) {
            notes.add(
                    "some points lose " + String.join(", ", lostKeys)
                            + ": a variant or sweep value that is a section replaces it whole. To keep the rest, set single keys by their paths");
        }
        Map<String, TreeMap<Long, Integer>> bySeedByDigest = new HashMap<>();
        for (int point = 0; point < points.size(); point++) {
            long seed = points.get(point).seed();
            var bySeed =
                    bySeedByDigest.computeIfAbsent(points.get(point).digest().hash(), digest -> new TreeMap<>());
            Map.Entry<Long, Integer> twin = bySeed.floorEntry(seed + study.repetitions() - 1);
            if (twin != null && twin.getKey() > seed - study.repetitions()) {
                notes.add("sweep repeats itself: the points " + sweep.labels(twin.getValue()) + " and "
                        + sweep.labels(point)
                        + (twin.getKey() == seed
                                ? " have the same settings"
                                : " share runs, as repetition k uses seed + k"));
                break;
            }
            bySeed.put(seed, point);
        }
        return notes;
    }
}
