package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import roadwave.input.InputException;

/**
 * summary.json and timing.json. The build is in the second, so that builds which compute the same write the same files.
 *
 * @param identity as {@link Identity#text}
 */
public record StoredRun(
        long seed,
        String identity,
        Version version,
        String fingerprint,
        Map<String, Double> metrics,
        List<String> notes) {
    static final String FILE = "summary.json";
    static final String TIMING = "timing.json";
    private static final Set<String> NOT_METRICS =
            Set.of("format", "seed", "identity", "version", "results_revision", "fingerprint", "notes");

    public static StoredRun read(Path runFolder) {
        return find(runFolder)
                .orElseThrow(() -> new InputException(runFolder.resolve(FILE) + ": is missing or broken"));
    }

    /** Empty if the summary is missing or broken. */
    public static Optional<StoredRun> find(Path runFolder) {
        return Json.readWhole(runFolder.resolve(FILE), "identity").map(root -> of(root, versionOf(root, runFolder)));
    }

    private static Version versionOf(JsonNode root, Path runFolder) {
        if (!root.has("results_revision")) {
            return Version.FIRST;
        }
        return new Version(
                root.path("version").asText(), root.path("results_revision").asInt(), buildOf(runFolder));
    }

    /** Empty text if it is not on record. */
    static String buildOf(Path runFolder) {
        return Json.readWhole(runFolder.resolve(TIMING), "build")
                .map(timing -> timing.path("build").asText())
                .orElse("");
    }

    private static StoredRun of(JsonNode root, Version version) {
        var metrics = new LinkedHashMap<String, Double>();
        root.properties().stream()
                .filter(field -> !NOT_METRICS.contains(field.getKey()))
                .forEach(field -> flatten(field.getKey(), field.getValue(), metrics));
        if (metrics.containsKey("collisions")) {
            // Older runs stored only the count.
            metrics.putIfAbsent("crashed", Math.signum(metrics.get("collisions")));
        }

        return new StoredRun(
                root.path("seed").asLong(),
                root.path("identity").asText(),
                version,
                root.path("fingerprint").asText(),
                metrics,
                Json.texts(root.path("notes")));
    }

    /** As they are read back from summary.json: grouped by their nesting, and NaN for whatever is not finite. */
    public Map<String, Double> metricsAsStored() {
        return of(withMetrics(Json.object()), version).metrics();
    }

    /** Whether this run, just made, has a stored one's metrics. To measure more changes no result. */
    public boolean hasMetricsOf(StoredRun stored) {
        var fresh = new TreeMap<>(metricsAsStored());
        // An application's metric appears when something happens, so a new one is a change.
        fresh.keySet().removeIf(name -> !stored.metrics.containsKey(name) && !MetricKind.isOfApplications(name));
        return fresh.equals(stored.metrics);
    }

    private ObjectNode withMetrics(ObjectNode root) {
        metrics.forEach((name, value) -> {
            int dot = name.lastIndexOf('.');
            ObjectNode parent = dot < 0
                    ? root
                    : root.withObject(
                            "/" + name.substring(0, dot).replace('.', '/'), JsonNode.OverwriteMode.NONE, false);
            String key = name.substring(dot + 1);
            if (!Double.isFinite(value)) {
                parent.putNull(key);
            } else if (value == value.longValue()) {
                parent.put(key, value.longValue());
            } else {
                parent.put(key, value);
            }
        });
        return root;
    }

    public void write(Path runFolder, double loopS) throws IOException {
        ObjectNode root =
                withMetrics(Json.object().put("format", Manifest.FORMAT).put("seed", seed));
        notes.forEach(root.putArray("notes")::add);
        root.put("version", version.release()).put("results_revision", version.revision());
        Files.writeString(
                runFolder.resolve(FILE),
                Json.text(root.put("fingerprint", fingerprint).put("identity", identity)));
        Files.writeString(
                runFolder.resolve(TIMING),
                Json.text(Json.object().put("loop_s", loopS).put("build", version.build())));
    }

    /** NaN where the run has no such metric, or no data for it. An application's event that never happened counts 0. */
    public double metric(String name) {
        Double value = metrics.get(name);
        if (value != null) {
            return value;
        }
        return MetricKind.isOfApplications(name) && name.endsWith(".count") ? 0 : Double.NaN;
    }

    private static void flatten(String name, JsonNode node, Map<String, Double> metrics) {
        if (node.isObject()) {
            node.properties().forEach(field -> flatten(name + "." + field.getKey(), field.getValue(), metrics));
        } else {
            metrics.put(name, node.isNumber() ? node.asDouble() : Double.NaN);
        }
    }
}
