package roadwave.input.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import roadwave.input.InputException;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Typed;

/** Builds records of settings from trees. Every error names the place, the key and what was expected. */
public final class Binder {
    private static final Origin BUILT_IN = new Origin("a default", Path.of(""));

    private final Models models;
    private final Map<String, Tree> parsedDefaults = new ConcurrentHashMap<>();

    /** Settings are immutable, so a long list's items can share their defaults. */
    private final Map<RecordComponent, Object> boundDefaults = new ConcurrentHashMap<>();

    public Binder(Models models) {
        this.models = models;
    }

    /** Binds YAML text with the built-in models. Each change is KEY=VALUE. */
    public static <T> T parse(String yaml, Class<T> type, String... changes) {
        Tree root = Documents.parse(yaml, "scenario", Path.of(""));
        for (String change : changes) {
            String[] keyAndValue = change.split("=", 2);
            root = Trees.set(entries(root, ""), keyAndValue[0], Documents.value(keyAndValue[1], root.origin()));
        }
        return new Binder(new Models()).bind(root, type, "", List.of());
    }

    /** Binds the section at {@code path}, ignoring {@code otherKeys}, which belong to someone else. */
    public <T> T bind(Tree tree, Class<T> type, String path, Collection<String> otherKeys) {
        return type.cast(section(type, tree, path, otherKeys));
    }

    private Object value(Shape shape, Setting setting, Tree tree, String path) {
        if (shape instanceof Shape.Maybe maybe) {
            return present(maybe, value(maybe.value(), setting, tree, path));
        }
        if (shape instanceof Shape.ListOf list) {
            List<Tree> items = items(tree, path);
            return IntStream.range(0, items.size())
                    .mapToObj(i -> value(list.item(), setting, items.get(i), path + "." + i))
                    .toList();
        }
        if (shape instanceof Shape.MapOf map) {
            var values = new TreeMap<String, Object>();
            entries(tree, path)
                    .entries()
                    .forEach((name, entry) -> values.put(name, value(map.value(), setting, entry, path + "." + name)));
            return Collections.unmodifiableMap(values);
        }
        if (shape instanceof Shape.Section section) {
            return section(section.type(), tree, path, List.of());
        }
        if (shape instanceof Shape.Choice choice) {
            Tree.Entries given = entries(tree instanceof Tree.Scalar && !isEmpty(tree) ? named(tree) : tree, path);
            return section(model(choice, setting, given, path), given, path, Models.SELECTING_KEYS);
        }
        if (tree instanceof Tree.Entries keys && ((Shape.Single) shape).type() == Distribution.class) {
            return Distributions.read(keys, setting, path);
        }
        if (!(tree instanceof Tree.Scalar scalar)) {
            throw tree.origin()
                    .error(
                            path,
                            "expected a single value, found " + Typed.quote(tree.flow())
                                    + (tree instanceof Tree.Items ? "; to try several, use sweep" : ""));
        }
        try {
            return Scalars.parse(scalar, ((Shape.Single) shape).type(), setting);
        } catch (IllegalArgumentException e) {
            throw tree.origin().error(path, String.valueOf(e.getMessage()));
        }
    }

    private Object section(Class<?> type, Tree tree, String path, Collection<String> otherKeys) {
        Tree.Entries given = entries(expandShorthand(type, tree), path);
        var known = new LinkedHashSet<String>();
        boolean takesAny = collectKeys(type, given, path, known);
        known.addAll(otherKeys);
        given.entries().forEach((key, value) -> {
            if (!takesAny && !known.contains(key)) {
                String hint = key.matches("\\d.*") && isEmpty(value)
                        ? "inside { } or [ ], a decimal comma ends the value: write a point"
                        : Typed.suggestion(key, known);
                throw value.origin().error(Trees.join(path, key), "unknown key; " + hint);
            }
        });
        return construct(type, given, path, known);
    }

    /** A bare value stands for the model of a section that has one, or else for its only required key. */
    private static Tree expandShorthand(Class<?> type, Tree tree) {
        if (!(tree instanceof Tree.Scalar) || isEmpty(tree)) {
            return tree;
        }
        List<Key> keys = Key.allOf(type);
        if (keys.stream().anyMatch(key -> key.setting().inline() && key.shape() instanceof Shape.Choice)) {
            return named(tree);
        }
        List<Key> required = keys.stream()
                .filter(key -> key.isRequired() && !key.setting().inline())
                .toList();
        return required.size() == 1 ? new Tree.Entries(Map.of(required.get(0).name(), tree), tree.origin()) : tree;
    }

    /** Returns whether the record takes all other keys too. */
    private boolean collectKeys(Class<?> type, Tree.Entries given, String path, Set<String> known) {
        boolean takesAny = false;
        for (Key key : Key.allOf(type)) {
            if (!key.setting().inline()) {
                known.add(key.name());
            } else if (key.shape() instanceof Shape.Rest) {
                takesAny = true;
            } else {
                takesAny |= collectKeys(inlineType(key, given, path), given, path, known);
                known.addAll(key.shape() instanceof Shape.Choice ? Models.SELECTING_KEYS : List.of());
            }
        }
        return takesAny;
    }

    private Class<?> inlineType(Key key, Tree.Entries given, String path) {
        return key.shape() instanceof Shape.Choice choice
                ? model(choice, key.setting(), given, path)
                : ((Shape.Section) key.shape()).type();
    }

    private Class<?> model(Shape.Choice choice, Setting setting, Tree.Entries given, String path) {
        Tree.Entries named = given;
        if (given.get(Trees.MODEL).isEmpty() && !setting.orElse().isEmpty()) {
            named = given.with(Trees.MODEL, defaultOf(setting));
        }
        return models.find(choice.kind(), named, path);
    }

    private Object construct(Class<?> type, Tree.Entries given, String path, Set<String> known) {
        List<Key> keys = Key.allOf(type);
        Object[] arguments =
                keys.stream().map(key -> argument(key, given, path, known)).toArray();
        try {
            var constructor = type.getDeclaredConstructor(
                    keys.stream().map(key -> key.component().getType()).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof SettingException refusal) {
                throw Trees.locate(given, path, refusal);
            }
            if (e.getCause() instanceof InputException aboutAFile) {
                throw aboutAFile;
            }
            throw given.origin()
                    .error(
                            path,
                            UserCode.blame(e.getTargetException()).orElseThrow(() -> new IllegalStateException(e)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot construct " + type, e);
        }
    }

    private Object argument(Key key, Tree.Entries given, String path, Set<String> known) {
        Setting setting = key.setting();
        if (key.shape() instanceof Shape.Rest) {
            return new Arguments(given.keep(name -> !known.contains(name)), path, models.shared());
        }
        if (setting.inline()) {
            return construct(inlineType(key, given, path), given, path, known);
        }
        String keyPath = Trees.join(path, key.name());
        Optional<Tree> typed = given.get(key.name());
        if (!setting.orElse().isEmpty() && typed.isEmpty()) {
            return boundDefault(key, keyPath);
        }
        if (!setting.orElse().isEmpty()) {
            Tree fallback = defaultOf(setting);
            Tree tree = typed.filter(value -> !isEmpty(value) || key.shape() instanceof Shape.Single)
                    .map(value -> Trees.overlay(fallback, value))
                    .orElse(fallback);
            return value(key.shape(), setting, tree, keyPath);
        }
        if (key.shape() instanceof Shape.Maybe maybe
                && typed.filter(value -> !isEmpty(value)).isEmpty()) {
            return absent(maybe);
        }
        return value(
                key.shape(),
                setting,
                typed.orElseThrow(() -> given.origin().error(keyPath, "is missing. " + setting.doc())),
                keyPath);
    }

    /** Not by computeIfAbsent, which cannot recurse. */
    private Object boundDefault(Key key, String path) {
        Object value = boundDefaults.get(key.component());
        if (value == null) {
            value = value(key.shape(), key.setting(), defaultOf(key.setting()), path);
            boundDefaults.put(key.component(), value);
        }
        return value;
    }

    private Tree defaultOf(Setting setting) {
        return parsedDefaults.computeIfAbsent(setting.orElse(), text -> Documents.value(text, BUILT_IN));
    }

    private static Object present(Shape.Maybe maybe, Object value) {
        if (maybe.wrapper() == OptionalDouble.class) {
            return OptionalDouble.of((Double) value);
        }
        if (maybe.wrapper() == OptionalLong.class) {
            return OptionalLong.of((Long) value);
        }
        return maybe.wrapper() == OptionalInt.class ? OptionalInt.of((Integer) value) : Optional.of(value);
    }

    private static Object absent(Shape.Maybe maybe) {
        return Map.<Class<?>, Object>of(
                        OptionalDouble.class,
                        OptionalDouble.empty(),
                        OptionalLong.class,
                        OptionalLong.empty(),
                        OptionalInt.class,
                        OptionalInt.empty())
                .getOrDefault(maybe.wrapper(), Optional.empty());
    }

    private static Tree named(Tree name) {
        return new Tree.Entries(Map.of(Trees.MODEL, name), name.origin());
    }

    static boolean isEmpty(Tree tree) {
        return tree instanceof Tree.Scalar scalar && scalar.text().isEmpty();
    }

    /** A single word stands for a list of one. */
    private static List<Tree> items(Tree tree, String path) {
        if (tree instanceof Tree.Entries) {
            throw tree.origin().error(path, "expected a list; start each item with '- '");
        }
        return tree instanceof Tree.Items list ? list.items() : List.of(tree);
    }

    /** The tree as a section; a key with no value is an empty one. */
    public static Tree.Entries entries(Tree tree, String path) {
        if (tree instanceof Tree.Entries section) {
            return section;
        }
        if (!isEmpty(tree)) {
            throw tree.origin().error(path, "expected keys with values, found " + Typed.quote(tree.flow()));
        }
        return new Tree.Entries(Map.of(), tree.origin());
    }
}
