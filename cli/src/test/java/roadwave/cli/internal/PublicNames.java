package roadwave.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import roadwave.scenarios.Scenario;
import roadwave.scenarios.internal.schema.ScenarioSchema;

/** The names that users' code, scripts and files rely on, one to a line. */
final class PublicNames {
    static final String TO_IMPLEMENT = "to implement: ";

    private PublicNames() {}

    /** Writes the lists of the build on the class path into a release's folder; the second argument is for scratch. */
    public static void main(String[] arguments) throws IOException {
        Path release = Path.of(arguments[0]);
        Files.write(release.resolve("java.txt"), java());
        Files.write(release.resolve("flags.txt"), flags());
        Files.write(release.resolve("keys.txt"), keys());
        Files.write(
                release.resolve("columns.txt"), columns(release.resolve("every-table.yaml"), Path.of(arguments[1])));
    }

    static SortedSet<String> java() {
        var lines = new TreeSet<String>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("roadwave").stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(type -> addType(type, lines));
        return lines;
    }

    private static void addType(Class<?> type, SortedSet<String> lines) {
        String name = type.getName() + " ";
        lines.add(name + "is " + type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .forEach(parent -> lines.add(name + "extends " + parent.getTypeName()));
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add(name + "has " + constructor.toGenericString());
        }
        for (Field field : type.getFields()) {
            lines.add(name + "has " + field.toGenericString());
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("roadwave.")) {
                // Where a method is declared, and whether it has a body, is nothing to its caller.
                String signature = method.toGenericString()
                        .replace(method.getDeclaringClass().getName() + "." + method.getName(), method.getName())
                        .replaceAll("\\b(abstract|default|final) ", "");
                lines.add(name + "has " + signature);
                if (Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null) {
                    lines.add(name + TO_IMPLEMENT + signature);
                }
            }
        }
    }

    static SortedSet<String> flags() {
        var lines = new TreeSet<String>();
        new CommandLine(Main.class).getSubcommands().forEach((name, command) -> {
            command.getCommandSpec()
                    .positionalParameters()
                    .forEach(parameter -> lines.add(name + " argument " + parameter.index()));
            command.getCommandSpec()
                    .optionsMap()
                    .forEach((flag, option) ->
                            lines.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : "")));
        });
        return lines;
    }

    static SortedSet<String> keys() throws IOException {
        var lines = new TreeSet<String>();
        addKeys("", new ObjectMapper().readTree(ScenarioSchema.json()), lines);
        return lines;
    }

    private static void addKeys(String path, JsonNode schema, SortedSet<String> lines) {
        JsonNode model = schema.at("/properties/model/const");
        String own = model.isMissingNode() ? path : path + "(" + model.asText() + ")";
        schema.path("properties").properties().forEach(key -> {
            String child = (own.isEmpty() ? "" : own + ".") + key.getKey();
            lines.add(child);
            addKeys(child, key.getValue(), lines);
        });
        schema.path("enum").forEach(value -> lines.add(path + ": " + value.asText()));
        schema.path("anyOf").forEach(form -> addKeys(path, form, lines));
        Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .forEach(inner -> addKeys(path + ".*", schema.get(inner), lines));
    }

    /** Columns are numbered, since scripts count them, but for those that follow a run's own set of metrics. */
    static SortedSet<String> columns(Path scenario, Path out) throws IOException {
        Scenario.read(scenario).runInto(out);
        var lines = new TreeSet<String>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".csv")) {
                    List<String> header =
                            List.of(Files.readAllLines(file).get(0).split(","));
                    boolean followsMetrics = name.equals("summary.csv") || name.equals("aggregate.csv");
                    header.forEach(column ->
                            lines.add(name + " " + column + (followsMetrics ? "" : " " + header.indexOf(column))));
                } else if (name.endsWith(".json")) {
                    addFields(name + " ", new ObjectMapper().readTree(file.toFile()), lines);
                }
            }
        }
        return lines;
    }

    private static void addFields(String prefix, JsonNode object, SortedSet<String> lines) {
        object.properties().forEach(field -> {
            lines.add(prefix + field.getKey());
            addFields(prefix + field.getKey() + ".", field.getValue(), lines);
        });
    }
}
