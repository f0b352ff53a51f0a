package roadwave.results.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The summaries of a study's complete runs. */
public final class StudyResults {
    private final StudyFolder folder;
    private final Manifest manifest;
    private final SortedMap<Integer, StoredRun> runs = new TreeMap<>();
    private final Set<String> metrics = new LinkedHashSet<>();
    private final List<Map<String, Estimate>> estimates = new ArrayList<>();

    public StudyResults(StudyFolder folder) {
        this.folder = folder;
        manifest = folder.readManifest();
        manifest.runs()
                .filter(run -> Files.isDirectory(folder.run(run)))
                .forEach(run -> runs.put(run, StoredRun.read(folder.run(run))));
        runs.values().forEach(run -> metrics.addAll(run.metrics().keySet()));
        for (int point = 0; point < manifest.points().size(); point++) {
            List<StoredRun> own = runsOf(point);
            int planned = manifest.repetitions().get(point);
            estimates.add(
                    metrics.stream().collect(Collectors.toMap(name -> name, name -> Estimate.of(name, own, planned))));
        }
    }

    public StudyFolder folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    /** By number. */
    public SortedMap<Integer, StoredRun> runs() {
        return runs;
    }

    public Set<String> metrics() {
        return metrics;
    }

    public Estimate estimate(int point, String metric) {
        Estimate known = estimates.get(point).get(metric);
        return known != null
                ? known
                : Estimate.of(metric, runsOf(point), manifest.repetitions().get(point));
    }

    public List<Path> runFolders(int point) {
        return folder.runsOf(manifest, point);
    }

    /** The point's complete runs, by repetition. */
    public List<StoredRun> runsOf(int point) {
        return IntStream.range(0, manifest.repetitions().get(point))
                .mapToObj(repetition -> runs.get(manifest.run(point, repetition)))
                .filter(Objects::nonNull)
                .toList();
    }
}
