package roadwave.scenarios.internal.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.Distribution;
import roadwave.input.internal.Distributions;
import roadwave.input.internal.Key;
import roadwave.input.internal.Models;
import roadwave.input.internal.Shape;
import roadwave.input.internal.text.Quantities;
import roadwave.results.internal.study.Json;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.study.StudySettings;

/** The JSON Schema of a scenario file. It requires no key, since a base file or a sweep may supply any. */
public final class ScenarioSchema {
    /** The keys that shape the document itself, and so have no record. */
    static final Map<String, String> DOCUMENT_KEYS = new TreeMap<>(Map.of(
            "extends", "A base file, over which this one is laid key by key.",
            "sweep", "Key paths, each with a list of values or a range {from, to, step}.",
            "variants", "Named sets of changes by key path, swept like one key.",
            "$schema", "Where editors find this schema."));

    static final List<Class<?>> ROOTS = List.of(ScenarioSettings.class, StudySettings.class);
    private static final String OWN_MODEL = "\\.java$";

    private final Models models = new Models();

    private ScenarioSchema() {}

    public static String json() {
        ObjectNode root = Json.object()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Roadwave scenario")
                .put("type", "object")
                .put("additionalProperties", false);
        var schema = new ScenarioSchema();
        ROOTS.forEach(type -> schema.addKeys(type, root));
        DOCUMENT_KEYS.forEach((key, doc) ->
                root.withObjectProperty("properties").putObject(key).put("description", doc));
        return Json.text(root);
    }

    private void addKeys(Class<?> type, ObjectNode object) {
        for (Key key : Key.allOf(type)) {
            if (key.setting().inline() && key.shape() instanceof Shape.Section section) {
                addKeys(section.type(), object);
            } else if (key.shape() instanceof Shape.Rest) {
                object.put("additionalProperties", true);
            } else if (!key.setting().inline()) {
                ObjectNode property = object.withObjectProperty("properties").putObject(key.name());
                String fallback = KeyReference.defaultOf(key);
                property.put("description", key.setting().doc() + (fallback.isEmpty() ? "" : " Default: " + fallback));
                describe(key.shape(), key.setting(), property);
            }
        }
    }

    private void describe(Shape shape, Setting setting, ObjectNode node) {
        if (shape instanceof Shape.Maybe maybe) {
            describe(maybe.value(), setting, node);
        } else if (shape instanceof Shape.ListOf list) {
            node.putArray("type").add("array").add("string").add("null");
            describe(list.item(), setting, node.putObject("items"));
        } else if (shape instanceof Shape.MapOf map) {
            describe(map.value(), setting, node.put("type", "object").putObject("additionalProperties"));
        } else if (shape instanceof Shape.Choice choice) {
            describeChoice(choice.kind(), setting, List.of(), node);
        } else if (shape instanceof Shape.Section section) {
            describeSection(section.type(), node);
        } else {
            describeValue(((Shape.Single) shape).type(), setting.unit(), node);
        }
    }

    private void describeSection(Class<?> type, ObjectNode node) {
        for (Key key : Key.allOf(type)) {
            if (key.setting().inline() && key.shape() instanceof Shape.Choice choice) {
                describeChoice(choice.kind(), key.setting(), List.of(type), node);
                return;
            }
        }
        // A bare value stands for a section's only required key.
        node.putArray("type").add("object").add("string").add("null");
        addKeys(type, node.put("additionalProperties", false));
    }

    /** A model's name alone, or with its keys and those of any record that it is inlined in; or a user's own. */
    private void describeChoice(Class<?> kind, Setting setting, List<Class<?>> around, ObjectNode node) {
        ArrayNode forms = node.putArray("anyOf");
        ArrayNode names = forms.addObject().putArray("enum");
        for (Class<?> model : models.installed(kind)) {
            String name = Models.nameOf(model);
            Optional<String> files = Models.extensionOf(model).map(extension -> "\\" + extension + "$");
            files.ifPresentOrElse(
                    pattern -> forms.addObject().put("type", "string").put("pattern", pattern), () -> names.add(name));
            ObjectNode form = forms.addObject().put("type", "object").put("additionalProperties", false);
            form.withObjectProperty("properties")
                    .putObject("model")
                    .put("const", name)
                    .put("description", KeyReference.docOf(model));
            if (!name.equals(setting.orElse())) {
                form.putArray("required").add("model");
            }
            addKeys(model, form);
            files.ifPresent(pattern -> form.withObjectProperty("properties")
                    .putObject("model")
                    .put("pattern", pattern)
                    .put("description", KeyReference.docOf(model)));
            around.forEach(type -> addKeys(type, form));
        }
        forms.addObject().put("type", "string").put("pattern", OWN_MODEL);
        ObjectNode source = forms.addObject().put("type", "object");
        source.putObject("properties").putObject("model").put("pattern", OWN_MODEL);
        source.putArray("required").add("model");
        forms.addObject().put("type", "object").putArray("required").add("jar");
    }

    private static void describeValue(Class<?> type, Unit unit, ObjectNode node) {
        if (type.isEnum()) {
            Arrays.stream(type.getEnumConstants()).map(Key::spelling).forEach(node.putArray("enum")::add);
        } else if (type == Distribution.class) {
            ArrayNode forms = node.putArray("anyOf");
            describeValue(double.class, unit, forms.addObject());
            ObjectNode keys = forms.addObject()
                    .put("description", Distributions.FORMS + ".")
                    .put("type", "object")
                    .put("additionalProperties", false)
                    .putObject("properties");
            Distributions.KEYS.forEach(key -> describeValue(double.class, unit, keys.putObject(key)));
        } else if (type == boolean.class) {
            node.put("type", "boolean");
        } else if (unit != Unit.NONE) {
            node.put("type", "string")
                    .put("pattern", "\\d[^A-Za-z]*[A-Za-z°]")
                    .putArray("examples")
                    .add("1 " + Quantities.names(unit).get(0));
        } else {
            node.putArray("type")
                    .add(type == int.class || type == long.class ? "integer" : "number")
                    .add("string");
        }
    }
}
