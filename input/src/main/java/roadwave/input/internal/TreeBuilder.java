package roadwave.input.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;

/**
 * Builds a tree from YAML's events, and holds it to the limits as it grows. The library's own nodes take several times
 * the memory, and could be counted only once they were all there.
 */
final class TreeBuilder {
    private static final int MOST_VALUES = 2_000_000;
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final Parser events;
    private final IntFunction<Origin> originOfLine;
    private final Map<String, Tree> anchored = new HashMap<>();
    private final Deque<Object> path = new ArrayDeque<>();
    private int values;
    private long characters;

    TreeBuilder(Parser events, IntFunction<Origin> originOfLine) {
        this.events = events;
        this.originOfLine = originOfLine;
    }

    Tree document() {
        events.getEvent();
        if (events.getEvent().is(Event.ID.StreamEnd)) {
            return new Tree.Scalar("", originOfLine.apply(1));
        }
        Tree root = value(nextOrigin(), 0);
        events.getEvent();
        if (!events.checkEvent(Event.ID.StreamEnd)) {
            throw nextOrigin().error("", "not valid YAML or JSON: expected a single document, but found another");
        }
        return root;
    }

    private Tree value(Origin origin, int depth) {
        var event = (NodeEvent) events.getEvent();
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), origin, depth);
        }
        requireNoClass(
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag(),
                origin);
        anchored.remove(event.getAnchor());
        count(event instanceof ScalarEvent scalar ? scalar.getValue() : "", origin, depth);
        Tree tree;
        if (event instanceof ScalarEvent scalar) {
            tree = new Tree.Scalar(means(scalar, Tag.NULL, NULLS) ? "" : scalar.getValue(), origin);
        } else {
            tree = event.is(Event.ID.SequenceStart)
                    ? new Tree.Items(items(depth), origin)
                    : new Tree.Entries(entries(depth), origin);
            events.getEvent();
        }
        if (event.getAnchor() != null) {
            anchored.put(event.getAnchor(), tree);
        }
        return tree;
    }

    private List<Tree> items(int depth) {
        var items = new ArrayList<Tree>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            items.add(child(items.size(), nextOrigin(), depth));
        }
        return List.copyOf(items);
    }

    private Map<String, Tree> entries(int depth) {
        var entries = new LinkedHashMap<String, Tree>(2);
        var inherited = new ArrayList<Tree>();
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            Origin origin = nextOrigin();
            boolean isMerge =
                    events.peekEvent() instanceof ScalarEvent scalar && means(scalar, Tag.MERGE, Set.of("<<"));
            String key = value(origin, depth + 1).flow();
            Tree value = child(key, origin, depth);
            if (isMerge) {
                inherited.addAll(value instanceof Tree.Items list ? list.items() : List.of(value));
                continue;
            }
            Tree earlier = entries.put(key, value);
            if (earlier != null) {
                throw error(
                        origin,
                        key,
                        "repeated key; it is also at " + earlier.origin().place());
            }
        }
        for (Tree base : inherited) {
            if (!(base instanceof Tree.Entries section)) {
                throw error(base.origin(), "<<", "expected an alias of a section");
            }
            section.entries().forEach(entries::putIfAbsent);
        }
        return entries;
    }

    private Tree child(Object step, Origin origin, int depth) {
        path.addLast(step);
        Tree child = value(origin, depth + 1);
        path.removeLast();
        return child;
    }

    private Tree alias(String anchor, Origin origin, int depth) {
        Tree tree = anchored.get(anchor);
        if (tree == null) {
            throw origin.error("", "the alias " + Typed.quote(anchor) + " has no anchor before it, or contains itself");
        }
        countExpanded(tree, origin, depth);
        if (tree instanceof Tree.Entries section) {
            return new Tree.Entries(section.entries(), origin);
        }
        return tree instanceof Tree.Items list
                ? new Tree.Items(list.items(), origin)
                : new Tree.Scalar(tree.flow(), origin);
    }

    /** An alias shares its tree here, but whoever reads the document pays for each copy. */
    private void countExpanded(Tree tree, Origin origin, int depth) {
        count(tree instanceof Tree.Scalar scalar ? scalar.text() : "", origin, depth);
        if (tree instanceof Tree.Items list) {
            list.items().forEach(item -> countExpanded(item, origin, depth + 1));
        } else if (tree instanceof Tree.Entries section) {
            section.entries().forEach((key, value) -> {
                count(key, origin, depth + 1);
                countExpanded(value, origin, depth + 1);
            });
        }
    }

    private void count(String text, Origin origin, int depth) {
        if (depth > Documents.DEEPEST) {
            throw origin.error("", "sections are nested deeper than the limit of " + Documents.DEEPEST);
        }
        characters += text.length();
        if (++values > MOST_VALUES || characters > Documents.MOST_CHARACTERS) {
            throw origin.error(
                    "",
                    "with its aliases expanded, the document has more than the limit of "
                            + (values > MOST_VALUES
                                    ? MOST_VALUES + " values"
                                    : (Documents.MOST_CHARACTERS >> 20) + " MB"));
        }
    }

    private Origin nextOrigin() {
        return originOfLine.apply(events.peekEvent().getStartMark().getLine() + 1);
    }

    private InputException error(Origin origin, String key, String problem) {
        return origin.error(Trees.join(path.stream().map(Object::toString).reduce("", Trees::join), key), problem);
    }

    private static boolean means(ScalarEvent scalar, Tag tag, Set<String> spellings) {
        return scalar.getImplicit().canOmitTagInPlainScalar()
                ? spellings.contains(scalar.getValue())
                : tag.getValue().equals(scalar.getTag());
    }

    private static void requireNoClass(@Nullable String tag, Origin origin) {
        if (tag != null && new Tag(tag.strip()).isCustomGlobal()) {
            throw origin.error("", "not valid YAML or JSON: the tag " + Typed.quote(tag) + " is not allowed");
        }
    }
}
