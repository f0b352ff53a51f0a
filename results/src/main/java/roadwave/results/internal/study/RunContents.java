package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * contents.json: what a run wrote and read.
 *
 * @param files by name; all but this one and timing.json, which differs between repeats
 * @param inputs the SHA-256 of each input file, by path
 */
record RunContents(String identity, SortedMap<String, Checksum> files, Map<String, String> inputs) {
    static final String FILE = "contents.json";

    static Optional<RunContents> read(Path runFolder) {
        JsonNode json = Json.readWhole(runFolder.resolve(FILE), "identity").orElse(null);
        if (json == null) {
            return Optional.empty();
        }
        var files = new TreeMap<String, Checksum>();
        json.path("files").properties().stream()
                .filter(file -> file.getKey().matches("(" + RunFolder.SUMO + "/)?[^/\\\\]+"))
                .forEach(file -> Checksum.parse(file.getValue().asText())
                        .ifPresent(checksum -> files.put(file.getKey(), checksum)));
        var inputs = new TreeMap<String, String>();
        json.path("inputs")
                .properties()
                .forEach(input -> inputs.put(input.getKey(), input.getValue().asText()));
        return files.size() == json.path("files").size() && files.containsKey(StoredRun.FILE)
                ? Optional.of(new RunContents(json.path("identity").asText(), files, inputs))
                : Optional.empty();
    }

    void write(Path runFolder) throws IOException {
        ObjectNode json = Json.object().put("format", Manifest.FORMAT).put("identity", identity);
        ObjectNode written = json.putObject("files");
        files.forEach((name, checksum) -> written.put(name, checksum.text()));
        new TreeMap<>(inputs).forEach(json.putObject("inputs")::put);
        Files.writeString(runFolder.resolve(FILE), Json.text(json));
    }
}
