package roadwave.scenarios.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import roadwave.input.Unit;
import roadwave.input.internal.Documents;
import roadwave.input.internal.Key;
import roadwave.input.internal.Origin;
import roadwave.input.internal.Shape;
import roadwave.input.internal.Tree;
import roadwave.input.internal.text.Quantities;
import roadwave.results.internal.study.Preface;

/** Finds the typed settings that differ from their defaults. */
final class ChangedSettings {
    private static final String MODEL = "model";
    private static final int MOST_CHANGES = 200;
    private static final int LONGEST_VALUE = 200;
    private static final Origin DEFAULT = new Origin("a default", Path.of(""));

    private final List<String> sweptPaths;
    private final List<Preface.Change> changes = new ArrayList<>();

    private ChangedSettings(List<String> sweptPaths) {
        this.sweptPaths = sweptPaths;
    }

    /** {@code settings} is what {@code typed} binds to. Keys at or under a swept path are left out. */
    static List<Preface.Change> of(Tree.Entries typed, Record settings, List<String> sweptPaths) {
        var found = new ChangedSettings(sweptPaths);
        found.section("", typed, Optional.empty(), settings);
        return List.copyOf(found.changes);
    }

    private void section(String prefix, Tree.Entries typed, Optional<Tree> usual, Object settings) {
        var owners = new HashMap<String, Map.Entry<Key, Object>>();
        Optional<Tree> usualModel = collect(settings, owners).or(() -> usual.map(ChangedSettings::modelOf));
        // Another model has defaults of its own.
        Optional<Tree> inherited = usual.filter(unused ->
                typed.get(MODEL).isEmpty() || typed.get(MODEL).map(Tree::flow).equals(usualModel.map(Tree::flow)));
        typed.entries().forEach((name, value) -> {
            Map.Entry<Key, Object> owner = owners.get(name);
            if (owner == null) {
                compare(prefix + name, value, name.equals(MODEL) ? usualModel : Optional.empty(), Unit.NONE);
            } else {
                Key key = owner.getKey();
                Optional<Tree> own = defaultOf(key);
                value(
                        prefix + name,
                        value,
                        inherited.flatMap(tree -> child(tree, name)).or(() -> own),
                        key,
                        key.valueIn(owner.getValue()));
            }
        });
    }

    private void value(String path, Tree typed, Optional<Tree> usual, Key key, Object held) {
        Object bound = held instanceof Optional<?> optional && optional.isPresent() ? optional.get() : held;
        if (key.shape().element() instanceof Shape.Single) {
            compare(path, typed, usual, key.setting().unit());
        } else if (typed instanceof Tree.Items list && bound instanceof List<?> items) {
            IntStream.range(0, Math.min(MOST_CHANGES, items.size()))
                    .forEach(index -> value(
                            path + "." + index, list.items().get(index), Optional.empty(), key, items.get(index)));
        } else if (typed instanceof Tree.Entries named && bound instanceof Map<?, ?> byName) {
            byName.forEach((name, entry) -> named.get(name.toString())
                    .ifPresent(own -> value(
                            path + "." + name, own, usual.flatMap(tree -> child(tree, name.toString())), key, entry)));
        } else if (typed instanceof Tree.Entries section && bound instanceof Record) {
            int before = changes.size();
            section(path + ".", section, usual, bound);
            if (changes.size() == before && usual.isEmpty() && !isAroundSwept(path)) {
                // Its mere presence is the change, as that of a platoon with no keys.
                compare(path, typed, usual, Unit.NONE);
            }
        } else {
            compare(path, typed, usual.map(ChangedSettings::modelOf), Unit.NONE);
        }
    }

    private void compare(String path, Tree typed, Optional<Tree> usual, Unit unit) {
        String value = typed.flow();
        String byDefault = usual.map(Tree::flow).orElse("");
        boolean isSame = value.equalsIgnoreCase(byDefault)
                || (Quantities.accepts(value, unit)
                        && Quantities.accepts(byDefault, unit)
                        && Quantities.parse(value, unit) == Quantities.parse(byDefault, unit));
        boolean isSwept = sweptPaths.stream().anyMatch(swept -> (path + ".").startsWith(swept + "."));
        if (!isSame && !isSwept && !value.isEmpty() && changes.size() < MOST_CHANGES) {
            changes.add(new Preface.Change(
                    path,
                    value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value,
                    byDefault.matches("\\{}|\\[]") ? "" : byDefault));
        }
    }

    private boolean isAroundSwept(String path) {
        return sweptPaths.stream().anyMatch(swept -> swept.startsWith(path + "."));
    }

    /** Finds each key and the record that holds it. Returns the default of a model whose keys stand among them. */
    private static Optional<Tree> collect(Object settings, Map<String, Map.Entry<Key, Object>> owners) {
        Optional<Tree> model = Optional.empty();
        for (Key key : Key.allOf(settings.getClass())) {
            if (!key.setting().inline()) {
                owners.put(key.name(), Map.entry(key, settings));
            } else if (!(key.shape() instanceof Shape.Rest)) {
                Optional<Tree> inner = collect(key.valueIn(settings), owners);
                Optional<Tree> own = key.shape() instanceof Shape.Choice ? defaultOf(key) : inner;
                model = model.or(() -> own);
            }
        }
        return model;
    }

    private static Optional<Tree> defaultOf(Key key) {
        return Optional.of(key.setting().orElse())
                .filter(text -> !text.isEmpty())
                .map(text -> Documents.value(text, DEFAULT));
    }

    private static Tree modelOf(Tree usual) {
        return child(usual, MODEL).orElse(usual);
    }

    private static Optional<Tree> child(Tree tree, String name) {
        return tree instanceof Tree.Entries section ? section.get(name) : Optional.empty();
    }
}
