package roadwave.scenarios.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Tree;
import roadwave.input.internal.Trees;
import roadwave.input.internal.text.Quantities;
import roadwave.input.internal.text.Typed;

/** The points of a study: the product of its variants and of each list under {@code sweep}, the last varying fastest. */
final class Sweep {
    static final String KEY = "sweep";
    static final String VARIANTS = "variants";
    static final int MOST_RUNS = 1_000_000;

    private final Tree.Entries base;
    private final List<Axis> axes = new ArrayList<>();

    /** One step along an axis: what it shows in each of the axis' columns, and what it sets. */
    private record Choice(List<String> labels, Map<String, Tree> values) {}

    private record Axis(List<String> columns, List<Choice> choices) {}

    Sweep(Tree.Entries scenario) {
        base = scenario;
        scenario.get(VARIANTS)
                .map(variants -> Binder.entries(variants, VARIANTS))
                .filter(variants -> !variants.entries().isEmpty())
                .ifPresent(variants -> add(variants(variants), variants));
        scenario.get(KEY)
                .ifPresent(sweep -> Binder.entries(sweep, KEY)
                        .entries()
                        .forEach((keys, values) -> add(axis(keys, values), values)));
    }

    List<String> columns() {
        return axes.stream().flatMap(axis -> axis.columns().stream()).toList();
    }

    /** The keys that any point sets. */
    List<String> keyPaths() {
        return axes.stream()
                .flatMap(axis -> axis.choices().stream())
                .flatMap(choice -> choice.values().keySet().stream())
                .map(String::strip)
                .distinct()
                .toList();
    }

    /** The scenario's keys that go back to their defaults at some point, since it replaces their section. */
    List<String> lostKeys() {
        return axes.stream()
                .flatMap(axis -> axis.choices().stream())
                .flatMap(choice -> choice.values().entrySet().stream())
                .flatMap(value -> Trees.find(base, value.getKey()).stream()
                        .flatMap(before -> Trees.lostKeys(before, value.getValue()).stream())
                        .map(key -> value.getKey().strip() + "." + key))
                .distinct()
                .filter(key -> !keyPaths().contains(key))
                .toList();
    }

    /** What each variant has for a key that some variant sets. */
    String byVariant(String key) {
        return axes.get(0).choices().stream()
                .map(variant -> variant.labels().get(0) + ": "
                        + Trees.find(apply(List.of(variant)), key)
                                .map(Tree::flow)
                                .orElse("default"))
                .collect(Collectors.joining(" · "));
    }

    int size() {
        return axes.stream().mapToInt(axis -> axis.choices().size()).reduce(1, Math::multiplyExact);
    }

    List<String> labels(int point) {
        return choices(point).stream()
                .flatMap(choice -> choice.labels().stream())
                .toList();
    }

    Tree.Entries at(int point) {
        return apply(choices(point));
    }

    private Tree.Entries apply(List<Choice> choices) {
        Tree.Entries changed = base;
        for (Choice choice : choices) {
            for (Map.Entry<String, Tree> value : choice.values().entrySet()) {
                changed = Trees.set(changed, value.getKey(), value.getValue());
            }
        }
        return changed;
    }

    private List<Choice> choices(int point) {
        var choices = new ArrayDeque<Choice>();
        int rest = point;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            List<Choice> all = axes.get(axis).choices();
            choices.addFirst(all.get(rest % all.size()));
            rest /= all.size();
        }
        return List.copyOf(choices);
    }

    private void add(Axis axis, Tree typed) {
        if ((long) size() * axis.choices().size() > MOST_RUNS) {
            throw typed.origin().error(KEY, "has more than the limit of " + MOST_RUNS + " points");
        }
        if (!Collections.disjoint(columns(), axis.columns())) {
            throw typed.origin().error(KEY, "sweeps " + String.join(", ", axis.columns()) + " twice");
        }
        axes.add(axis);
    }

    private static Axis variants(Tree.Entries variants) {
        return new Axis(
                List.of("variant"),
                variants.entries().entrySet().stream()
                        .map(variant -> new Choice(
                                List.of(variant.getKey()),
                                Binder.entries(variant.getValue(), VARIANTS + "." + variant.getKey())
                                        .entries()))
                        .toList());
    }

    /** Keys joined by commas are linked: they take their values together, from a list of lists. */
    private static Axis axis(String joinedKeys, Tree typed) {
        List<String> keys = Pattern.compile(",")
                .splitAsStream(joinedKeys.replaceAll("^\\[|]$", ""))
                .map(String::strip)
                .toList();
        String path = KEY + "." + joinedKeys;
        List<Tree> values = typed instanceof Tree.Entries range
                ? range(range, path)
                : (typed instanceof Tree.Items list ? list.items() : List.of());
        if (values.isEmpty()) {
            throw typed.origin()
                    .error(
                            path,
                            "expected a list such as [5 m, 10 m], or a range such as {from: 5 m, to: 20 m, step: 5 m}");
        }
        return new Axis(
                keys, values.stream().map(value -> choice(keys, value, path)).toList());
    }

    private static Choice choice(List<String> keys, Tree typed, String path) {
        List<Tree> values = keys.size() > 1 && typed instanceof Tree.Items list ? list.items() : List.of(typed);
        if (values.size() != keys.size()) {
            throw typed.origin().error(path, "expected a list of " + keys.size() + " values, one for each linked key");
        }
        var byKey = new LinkedHashMap<String, Tree>();
        IntStream.range(0, keys.size()).forEach(key -> byKey.put(keys.get(key), values.get(key)));
        return new Choice(
                values.stream().map(value -> Typed.clean(value.flow())).toList(), byKey);
    }

    private static List<Tree> range(Tree.Entries range, String path) {
        if (!range.entries().keySet().equals(Set.of("from", "to", "step"))) {
            throw range.origin().error(path, "expected a list, or a range with from, to and step");
        }
        try {
            List<Quantities.Parts> parts = Stream.of("from", "to", "step")
                    .map(key -> Quantities.split(range.get(key).orElseThrow().flow()))
                    .toList();
            String unit = parts.get(0).unit();
            if (!parts.get(1).unit().equals(unit)
                    || !(parts.get(2).unit().equals(unit)
                            || (parts.get(2).unit().equals("dB") && unit.equals("dBm")))) {
                throw new NumberFormatException("expected the same unit in from, to and step");
            }
            var from = new BigDecimal(parts.get(0).number());
            var step = new BigDecimal(parts.get(2).number());
            double steps = step.signum() == 0
                    ? -1
                    : new BigDecimal(parts.get(1).number())
                            .subtract(from)
                            .divide(step, MathContext.DECIMAL64)
                            .doubleValue();
            if (steps < 0 || steps >= MOST_RUNS) {
                throw new NumberFormatException(
                        "expected a step that leads from 'from' to 'to' within the limit of " + MOST_RUNS + " points");
            }
            return IntStream.rangeClosed(0, (int) steps)
                    .<Tree>mapToObj(index -> new Tree.Scalar(
                            (from.add(step.multiply(BigDecimal.valueOf(index)))
                                                    .stripTrailingZeros()
                                                    .toPlainString() + " " + unit)
                                    .strip(),
                            range.origin()))
                    .toList();
        } catch (NumberFormatException e) {
            throw range.origin().error(path, String.valueOf(e.getMessage()));
        }
    }
}
