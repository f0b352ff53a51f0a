package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * summary.json.
 *
 * @param identity a hash of all that the run's results depend on: settings, input files, user code and the product
 */
public record StoredRun(
        long seed, String identity, String fingerprint, Map<String, Double> metrics, List<String> notes) {
    private static final String FILE = "summary.json";
    private static final Set<String> NOT_METRICS = Set.of("format", "seed", "identity", "fingerprint", "notes");

    public static StoredRun read(Path runFolder) {
        JsonNode root = Json.read(runFolder.resolve(FILE));
        var metrics = new LinkedHashMap<String, Double>();
        root.properties().stream()
                .filter(field -> !NOT_METRICS.contains(field.getKey()))
                .forEach(field -> flatten(field.getKey(), field.getValue(), metrics));
        if (metrics.containsKey("collisions")) {
            // Older runs stored only the count.
            metrics.putIfAbsent("crashed", Math.signum(metrics.get("collisions")));
        }
        List<String> notes =
                root.path("notes").valueStream().map(JsonNode::asText).toList();
        return new StoredRun(
                root.path("seed").asLong(),
                root.path("identity").asText(),
                root.path("fingerprint").asText(),
                metrics,
                notes);
    }

    public void write(Path runFolder, double loopS) throws IOException {
        ObjectNode root = Json.object().put("format", Manifest.FORMAT).put("seed", seed);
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
        notes.forEach(root.putArray("notes")::add);
        Files.writeString(
                runFolder.resolve(FILE),
                Json.text(root.put("fingerprint", fingerprint).put("identity", identity)));
        Files.writeString(
                runFolder.resolve("timing.json"), Json.text(Json.object().put("loop_s", loopS)));
    }

    /** NaN where the run has no such metric, or no data for it. An application's event that never happened counts 0. */
    public double metric(String name) {
        return metrics.getOrDefault(name, name.startsWith("app.") && name.endsWith(".count") ? 0 : Double.NaN);
    }

    private static void flatten(String name, JsonNode node, Map<String, Double> metrics) {
        if (node.isObject()) {
            node.properties().forEach(field -> flatten(name + "." + field.getKey(), field.getValue(), metrics));
        } else {
            metrics.put(name, node.isNumber() ? node.asDouble() : Double.NaN);
        }
    }
}
