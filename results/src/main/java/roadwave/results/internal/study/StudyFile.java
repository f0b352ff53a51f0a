package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Models;
import roadwave.input.internal.SettingsWriter;

/** study.json. */
public record StudyFile(Manifest manifest, Roster roster, Store store) {
    static final String NAME = "study.json";

    /** Empty if the file is missing, cut or at odds with itself. */
    static Optional<StudyFile> read(Path file) {
        return Json.readWhole(file, "points", Store.COMPACT.format())
                .flatMap(StudyFile::of)
                .filter(StudyFile::isConsistent);
    }

    String text() {
        ObjectNode json = Json.object()
                .put("format", store.format())
                .put("name", manifest.name())
                .put("version", manifest.version());
        manifest.preface().writeInto(json);
        manifest.keys().forEach(json.putArray("keys")::add);
        ArrayNode points = json.putArray("points");
        manifest.points().forEach(values -> values.forEach(points.addArray()::add));
        manifest.repetitions().forEach(json.putArray("repetitions")::add);
        ArrayNode figures = json.putArray("figures");
        var writer = new SettingsWriter(new Models(), Path::toString);
        manifest.figures().forEach(figure -> figures.add(writer.write(figure)));
        ArrayNode identities = json.putArray("identities");
        for (Roster.Point point : roster.points()) {
            point.digests()
                    .forEach(identities
                            .addObject()
                            .put("seed", point.firstSeed())
                            .putArray("digests")::add);
        }
        roster.variedKeys().forEach(json.putArray("varied_keys")::add);
        roster.equalBuilds().forEach(json.putArray("equal_builds")::add);
        return Json.text(json);
    }

    private static Optional<StudyFile> of(JsonNode json) {
        List<FigureSettings> figures;
        try {
            figures = Json.texts(json.path("figures")).stream()
                    .map(yaml -> Binder.parse(yaml, FigureSettings.class))
                    .toList();
        } catch (InputException e) {
            return Optional.empty();
        }
        var manifest = new Manifest(
                json.path("name").asText(),
                json.path("version").asText(),
                Json.texts(json.path("keys")),
                json.path("points").valueStream().map(Json::texts).toList(),
                json.path("repetitions").valueStream().map(JsonNode::asInt).toList(),
                figures,
                Preface.read(json));
        var roster = new Roster(
                json.path("identities")
                        .valueStream()
                        .map(point -> new Roster.Point(point.path("seed").asLong(), Json.texts(point.path("digests"))))
                        .toList(),
                Json.texts(json.path(json.has("varied_keys") ? "varied_keys" : "keys")),
                Json.texts(json.path("equal_builds")));
        return Stream.of(Store.values())
                .filter(store -> store.format() == json.path("format").asInt())
                .findAny()
                .map(store -> new StudyFile(manifest, roster, store));
    }

    private boolean isConsistent() {
        int points = manifest.points().size();
        return points > 0
                && manifest.points().stream()
                        .allMatch(values -> values.size() == manifest.keys().size())
                && manifest.repetitions().size() == points
                && manifest.repetitions().stream().allMatch(count -> count > 0 && count <= Integer.MAX_VALUE / points)
                && ((roster.points().isEmpty() && store == Store.FULL)
                        || roster.points().size() == points);
    }
}
