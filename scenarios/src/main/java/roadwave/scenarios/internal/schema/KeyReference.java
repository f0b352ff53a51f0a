package roadwave.scenarios.internal.schema;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Collectors;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.Distribution;
import roadwave.input.internal.Key;
import roadwave.input.internal.Models;
import roadwave.input.internal.ProgramName;
import roadwave.input.internal.Shape;
import roadwave.input.internal.text.Quantities;
import roadwave.input.internal.text.Typed;

/** docs/keys.md: a table for each section, and one for each kind of model. */
public final class KeyReference {
    private final Models models = new Models();
    private final StringBuilder page = new StringBuilder();
    private final Deque<Map.Entry<String, Shape>> pending = new ArrayDeque<>();

    private KeyReference() {}

    public static String markdown() {
        var reference = new KeyReference();
        reference.page.append(
                "# Scenario keys\n\nEvery key, as `roadwave schema --markdown` prints it. [Scenarios](scenarios.md) explains how to write them.\n");
        reference.startTable("Top level");
        ScenarioSchema.ROOTS.forEach(type -> reference.addKeys(type, "", ""));
        ScenarioSchema.DOCUMENT_KEYS.forEach((key, doc) -> reference.addRow("`" + key + "`", "", "", doc));
        while (!reference.pending.isEmpty()) {
            Map.Entry<String, Shape> section = reference.pending.remove();
            reference.startTable(section.getKey());
            reference.addInline(section.getValue(), section.getKey() + ".", "");
        }
        return reference.page.toString();
    }

    /** Empty where there is nothing to say. */
    static String defaultOf(Key key) {
        String typed = key.setting().orElse();
        return typed.equals("{}") || typed.equals("[]") ? "" : typed.strip().replace("\n", "; ");
    }

    static String docOf(Class<?> model) {
        ModelName name = model.getAnnotation(ModelName.class);
        return name == null ? "" : name.doc();
    }

    private void startTable(String title) {
        page.append("\n## ").append(title).append("\n\n| key | value | default | meaning |\n|---|---|---|---|\n");
    }

    private void addInline(Shape shape, String path, String indent) {
        if (shape instanceof Shape.Section section) {
            addKeys(section.type(), path, indent);
        } else if (shape instanceof Shape.Choice choice) {
            for (Class<?> model : models.installed(choice.kind())) {
                addRow("**`model: " + Models.nameOf(model) + "`**", "", "", docOf(model));
                addKeys(model, path, "↳ ");
            }
        }
    }

    private void addKeys(Class<?> type, String path, String indent) {
        for (Key key : Key.allOf(type)) {
            if (key.shape() instanceof Shape.Rest) {
                addRow(indent + "any other", "any", "", key.setting().doc());
            } else if (key.setting().inline()) {
                if (!defaultOf(key).isEmpty()) {
                    addRow(
                            "`model`",
                            "name",
                            "`" + defaultOf(key) + "`",
                            key.setting().doc());
                }
                addInline(key.shape(), path, indent);
            } else {
                String fallback = defaultOf(key).isEmpty() ? "" : "`" + defaultOf(key) + "`";
                addRow(
                        indent + "`" + key.name() + "`",
                        value(key.shape(), key.setting(), path + key.name()),
                        key.isRequired() ? "required" : fallback,
                        key.setting().doc());
            }
        }
    }

    private String value(Shape shape, Setting setting, String path) {
        if (shape instanceof Shape.Maybe maybe) {
            return value(maybe.value(), setting, path);
        }
        if (shape instanceof Shape.ListOf list) {
            return "list: " + value(list.item(), setting, path);
        }
        if (shape instanceof Shape.MapOf map) {
            return "by name: " + value(map.value(), setting, path);
        }
        if (shape instanceof Shape.Single single) {
            return value(single.type(), setting.unit());
        }
        pending.add(Map.entry(path, shape));
        return "[" + (shape instanceof Shape.Choice ? "model" : "section") + "](#" + Typed.essence(path) + ")";
    }

    private static String value(Class<?> type, Unit unit) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(Key::spelling).collect(Collectors.joining(", "));
        }
        if (type == Distribution.class) {
            return value(double.class, unit) + ", or a [distribution](driving.md#values-that-vary)";
        }
        if (unit != Unit.NONE) {
            return Quantities.names(unit).get(0);
        }
        return Map.<Class<?>, String>of(
                        boolean.class,
                        "true, false",
                        String.class,
                        "text",
                        ProgramName.class,
                        "program",
                        Path.class,
                        "file",
                        double.class,
                        "number")
                .getOrDefault(type, "whole number");
    }

    private void addRow(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
