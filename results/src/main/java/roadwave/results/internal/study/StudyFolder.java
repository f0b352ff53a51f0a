package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import roadwave.input.InputException;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Models;
import roadwave.input.internal.SettingsWriter;

/** Where a study's files are. Files at its top are replaced in one step, so that no reader or crash sees half of one. */
public record StudyFolder(Path root) {
    private static final String MANIFEST = "study.json";
    /** Everything that Roadwave may write at the top of the folder. */
    public static final List<String> OWN_NAMES = List.of(
            MANIFEST,
            "runs",
            "figures",
            "omnetpp",
            "report.html",
            "summary.csv",
            "aggregate.csv",
            "pooled.csv",
            "shadowing.csv");

    /** Writes a file's content. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public Path runs() {
        return root.resolve("runs");
    }

    public Path run(int number) {
        return runs().resolve(String.format(Locale.ROOT, "%04d", number));
    }

    public boolean hasManifest() {
        return Files.exists(root.resolve(MANIFEST));
    }

    /** The folders of a point's runs that are complete. */
    public List<Path> runsOf(Manifest manifest, int point) {
        return IntStream.range(0, manifest.repetitions().get(point))
                .mapToObj(repetition -> run(manifest.run(point, repetition)))
                .filter(Files::isDirectory)
                .toList();
    }

    public void replace(String name, Content content) throws IOException {
        Path partial = root.resolve("." + name + ".partial");
        try {
            try (Writer out = Files.newBufferedWriter(partial)) {
                content.writeTo(out);
            }
            Files.move(partial, root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    public void write(Manifest manifest) throws IOException {
        ObjectNode json = Json.object()
                .put("format", Manifest.FORMAT)
                .put("name", manifest.name())
                .put("version", manifest.version());
        manifest.keys().forEach(json.putArray("keys")::add);
        var points = json.putArray("points");
        manifest.points().forEach(values -> values.forEach(points.addArray()::add));
        manifest.repetitions().forEach(json.putArray("repetitions")::add);
        var figures = json.putArray("figures");
        var writer = new SettingsWriter(new Models(), Path::toString);
        manifest.figures().forEach(figure -> figures.add(writer.write(figure)));
        replace(MANIFEST, out -> out.write(Json.text(json)));
    }

    public Manifest readManifest() {
        if (!hasManifest()) {
            throw new InputException(
                    root + ": holds no results; expected the folder that 'roadwave run' wrote, with its " + MANIFEST);
        }
        JsonNode json = Json.read(root.resolve(MANIFEST));
        return new Manifest(
                json.path("name").asText(),
                json.path("version").asText(),
                texts(json.path("keys")),
                json.path("points").valueStream().map(StudyFolder::texts).toList(),
                json.path("repetitions").valueStream().map(JsonNode::asInt).toList(),
                texts(json.path("figures")).stream()
                        .map(yaml -> Binder.parse(yaml, FigureSettings.class))
                        .toList());
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
