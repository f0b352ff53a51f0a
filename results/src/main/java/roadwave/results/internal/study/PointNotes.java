package roadwave.results.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/** Notes from a study's sweep points, each text once. One that does not hold at all points names its own. */
public final class PointNotes {
    private final Manifest manifest;
    private final Map<String, SortedSet<Integer>> pointsByNote = new LinkedHashMap<>();

    public PointNotes(Manifest manifest) {
        this.manifest = manifest;
    }

    public void add(int point, String note) {
        pointsByNote.computeIfAbsent(note, unused -> new TreeSet<>()).add(point);
    }

    public boolean has(int point, String note) {
        return pointsByNote.getOrDefault(note, Collections.emptySortedSet()).contains(point);
    }

    public List<String> all() {
        return pointsByNote.keySet().stream().map(note -> note + where(note)).toList();
    }

    public List<String> fewOfEachKind() {
        var alike = new AlikeNotes();
        var shown = new ArrayList<String>();
        pointsByNote.keySet().forEach(note -> alike.admit(note, where(note)).ifPresent(shown::add));
        return shown;
    }

    private String where(String note) {
        List<Integer> points = List.copyOf(Objects.requireNonNull(pointsByNote.get(note)));
        return points.size() == manifest.points().size() ? "" : " (at " + Caveats.list(points, manifest::label) + ")";
    }
}
