package roadwave.input.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import roadwave.input.ModelCatalog;
import roadwave.input.ModelName;
import roadwave.input.internal.text.Typed;

/** Finds models by name: built in, on the class path, in a user's jar or in a user's source file. */
public final class Models {
    private static final String JAR = "jar";
    static final List<String> SELECTING_KEYS = List.of(Trees.MODEL, JAR);

    private final List<Class<?>> installed = catalogued(Models.class.getClassLoader());
    private final Map<Path, List<Class<?>>> byFile = new HashMap<>();
    private final Map<Class<?>, Path> files = new HashMap<>();
    private final SharedResources shared = new SharedResources();

    public SharedResources shared() {
        return shared;
    }

    /** The extension of the files that pick a model named like {@code *.py}, which takes the file as its key {@code model}. */
    public static Optional<String> extensionOf(Class<?> model) {
        return Optional.of(nameOf(model)).filter(name -> name.startsWith("*.")).map(name -> name.substring(1));
    }

    /** The models of a kind that need no file, in their catalogues' order. */
    public List<Class<?>> installed(Class<?> kind) {
        return installed.stream().filter(kind::isAssignableFrom).toList();
    }

    public static String nameOf(Class<?> model) {
        ModelName name = model.getAnnotation(ModelName.class);
        return name == null ? model.getSimpleName() : name.value();
    }

    /** The keys that select this model again, with any file as {@code fileName} gives it. */
    synchronized Map<String, String> selection(Class<?> model, Function<Path, String> fileName) {
        Path file = files.get(model);
        var keys = new LinkedHashMap<String, String>();
        keys.put(Trees.MODEL, file != null && isSource(file.toString()) ? fileName.apply(file) : nameOf(model));
        if (file != null && !isSource(file.toString())) {
            keys.put(JAR, fileName.apply(file));
        }
        return keys;
    }

    synchronized Class<?> find(Class<?> kind, Tree.Entries section, String path) {
        List<Class<?>> candidates =
                section.get(JAR).map(jar -> load(jar, Trees.join(path, JAR))).orElse(installed).stream()
                        .filter(kind::isAssignableFrom)
                        .toList();
        List<String> names = candidates.stream().map(Models::nameOf).toList();
        String key = Trees.join(path, Trees.MODEL);
        Tree name = section.get(Trees.MODEL)
                .orElseThrow(
                        () -> section.origin().error(key, "is missing; expected one of " + String.join(", ", names)));
        if (isSource(name.flow())) {
            List<Class<?>> found =
                    load(name, key).stream().filter(kind::isAssignableFrom).toList();
            if (found.size() != 1) {
                throw name.origin()
                        .error(
                                key,
                                "expected one record that implements " + kind.getName() + " in that file, found "
                                        + found.size());
            }
            return found.get(0);
        }
        return candidates.stream()
                .filter(model -> extensionOf(model)
                        .map(name.flow()::endsWith)
                        .orElseGet(() -> Typed.essence(nameOf(model)).equals(Typed.essence(name.flow()))))
                .findFirst()
                .orElseThrow(() -> name.origin()
                        .error(
                                key,
                                "unknown model " + Typed.quote(name.flow()) + "; "
                                        + Typed.suggestion(name.flow(), names)));
    }

    private List<Class<?>> load(Tree name, String key) {
        try {
            Path file = Scalars.existingFile(new Tree.Scalar(name.flow(), name.origin()));
            return byFile.computeIfAbsent(file, unused -> {
                List<Class<?>> found =
                        isSource(file.toString()) ? UserCode.compile(file) : catalogued(UserCode.loaderOf(file));
                List<Class<?>> own = found.stream()
                        .filter(type -> type.isRecord() && !installed.contains(type))
                        .toList();
                own.forEach(model -> files.put(model, file));
                return own;
            });
        } catch (IllegalArgumentException | ServiceConfigurationError | LinkageError e) {
            throw name.origin().error(key, String.valueOf(e.getMessage()));
        }
    }

    private static boolean isSource(String name) {
        return name.endsWith(".java");
    }

    private static List<Class<?>> catalogued(ClassLoader loader) {
        return ServiceLoader.load(ModelCatalog.class, loader).stream()
                .<Class<?>>flatMap(catalog -> catalog.get().models().stream())
                .toList();
    }
}
