package roadwave.input.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Typed;

/** Edits trees by key path, such as {@code platoons.0.size}. */
public final class Trees {
    static final String MODEL = "model";

    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private Trees() {}

    /** Lays one tree over another, key by key. Lists, and sections that name another model, are replaced whole. */
    public static Tree overlay(Tree under, Tree over) {
        if (!(under instanceof Tree.Entries base && over instanceof Tree.Entries top) || namesOtherModel(base, top)) {
            return over;
        }
        var merged = new LinkedHashMap<>(base.entries());
        top.entries().forEach((key, value) -> merged.merge(key, value, Trees::overlay));
        return new Tree.Entries(merged, top.origin());
    }

    /** Replaces the value at a path, and makes the sections that lead to it. */
    public static Tree.Entries set(Tree.Entries root, String path, Tree value) {
        List<String> steps = steps(path);
        if (steps.size() > Documents.DEEPEST || steps.contains("")) {
            throw value.origin()
                    .error(Typed.quote(path), "expected a key path such as radio.txPower or platoons.0.size");
        }
        return (Tree.Entries) set(root, steps, 0, value);
    }

    public static Optional<Tree> find(Tree root, String path) {
        Optional<Tree> found = Optional.of(root);
        for (String step : steps(path)) {
            found = found.flatMap(tree -> child(tree, step));
        }
        return found;
    }

    /** The keys that a section loses when another takes its place, unless that is of another model. */
    public static List<String> lostKeys(Tree before, Tree after) {
        if (!(before instanceof Tree.Entries old)) {
            return List.of();
        }
        // A bare name is short for a section with only its model.
        Tree.Entries next = after instanceof Tree.Entries section
                ? section
                : new Tree.Entries(Map.of(MODEL, after), after.origin());
        return modelOf(next).isEmpty() || modelOf(next).equals(modelOf(old))
                ? old.entries().keySet().stream()
                        .filter(key -> next.get(key).isEmpty())
                        .toList()
                : List.of();
    }

    /** Says where the key that an error is about was typed, or else the nearest section around it. */
    public static InputException locate(Tree root, String prefix, SettingException error) {
        Tree tree = root;
        for (String step : steps(error.key())) {
            Optional<Tree> child = child(tree, step);
            if (child.isEmpty()) {
                break;
            }
            tree = child.get();
        }
        return tree.origin().error(join(prefix, error.key()), error.problem());
    }

    static String join(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }

    private static List<String> steps(String path) {
        return List.of(path.strip().split("\\.", -1));
    }

    private static Optional<Tree> child(Tree tree, String step) {
        if (tree instanceof Tree.Items list && INDEX.matcher(step).matches()) {
            return list.items().stream().skip(Integer.parseInt(step)).findFirst();
        }
        return tree instanceof Tree.Entries section ? section.get(step) : Optional.empty();
    }

    private static Tree set(@Nullable Tree tree, List<String> steps, int depth, Tree value) {
        if (depth == steps.size()) {
            return value;
        }
        String step = steps.get(depth);
        if (tree instanceof Tree.Items || (tree == null && INDEX.matcher(step).matches())) {
            var items = new ArrayList<>(tree instanceof Tree.Items list ? list.items() : List.of());
            if (tree == null || child(tree, step).isEmpty()) {
                String list = String.join(".", steps.subList(0, depth));
                throw value.origin()
                        .error(
                                String.join(".", steps),
                                list + " has " + items.size() + " item(s), counted from 0, and none is "
                                        + Typed.quote(step));
            }
            int index = Integer.parseInt(step);
            items.set(index, set(items.get(index), steps, depth + 1, value));
            return new Tree.Items(items, tree.origin());
        }
        Tree.Entries section =
                tree instanceof Tree.Entries entries ? entries : new Tree.Entries(Map.of(), value.origin());
        if (tree instanceof Tree.Scalar name && !name.text().isEmpty()) {
            section = section.with(MODEL, name);
        }
        return section.with(step, set(section.entries().get(step), steps, depth + 1, value));
    }

    private static boolean namesOtherModel(Tree.Entries base, Tree.Entries top) {
        return modelOf(base).isPresent()
                && modelOf(top).isPresent()
                && !modelOf(base).equals(modelOf(top));
    }

    private static Optional<String> modelOf(Tree.Entries section) {
        return section.get(MODEL).map(name -> Typed.essence(name.flow()));
    }
}
