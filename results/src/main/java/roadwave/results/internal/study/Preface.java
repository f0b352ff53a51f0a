package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * What a scenario says of itself, which is no part of any run's identity.
 *
 * @param title empty if it has none, as may be the description
 * @param changes its settings that differ from the defaults, apart from swept ones
 */
public record Preface(String title, String description, List<Change> changes) {
    /** A setting as typed. {@code usual} is its default, or empty if it has none. */
    public record Change(String key, String value, String usual) {}

    static Preface read(JsonNode study) {
        return new Preface(
                study.path("title").asText(),
                study.path("description").asText(),
                study.path("changed_settings")
                        .valueStream()
                        .map(row -> new Change(
                                row.path(0).asText(),
                                row.path(1).asText(),
                                row.path(2).asText()))
                        .toList());
    }

    void writeInto(ObjectNode study) {
        ArrayNode rows =
                study.put("title", title).put("description", description).putArray("changed_settings");
        changes.forEach(
                change -> rows.addArray().add(change.key).add(change.value).add(change.usual));
    }
}
