package roadwave.scenarios.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.results.internal.study.AlikeNotes;
import roadwave.results.internal.study.PointNotes;

/** Passes on what only the runs can tell. In a sweep that waits for the end, when it is known where each note holds. */
final class RunNotes {
    private final StudyPlan plan;
    private final StudyProgress progress;
    private final AlikeNotes alike = new AlikeNotes();
    private final SortedMap<Integer, List<String>> heldByRun = new TreeMap<>();

    RunNotes(StudyPlan plan, StudyProgress progress) {
        this.plan = plan;
        this.progress = progress;
    }

    synchronized void add(int run, String note) {
        if (plan.foresees(run, note)) {
            return;
        }
        if (plan.pointCount() == 1) {
            alike.admit(note, "").ifPresent(progress::noted);
        } else {
            heldByRun.computeIfAbsent(run, unused -> new ArrayList<>()).add(note);
        }
    }

    /** Stored runs may have the same notes at other points. */
    synchronized void release(Shelf<?> shelf, IntStream storedRuns) {
        if (heldByRun.isEmpty()) {
            return;
        }
        var notes = new PointNotes(plan.manifest(List.of()));
        heldByRun.forEach((run, held) -> held.forEach(note -> notes.add(run % plan.pointCount(), note)));
        Set<String> texts = heldByRun.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        storedRuns.forEach(run -> shelf.read(run).notes().stream()
                .filter(texts::contains)
                .forEach(note -> notes.add(run % plan.pointCount(), note)));
        notes.fewOfEachKind().forEach(progress::noted);
    }
}
