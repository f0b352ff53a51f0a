package roadwave.input.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import roadwave.input.internal.text.SiValues;

/**
 * The keys of a section that its record does not know, for a model whose code is outside Java. With no declared types,
 * each value is what it looks like. A record takes them with an inline component of this class.
 */
public final class Arguments {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Set<String> TRUE = Set.of("true", "yes", "on");
    private static final Set<String> FALSE = Set.of("false", "no", "off");

    private final SortedMap<String, Tree> typed;
    private final SortedMap<String, String> json = new TreeMap<>();
    private final SharedResources shared;

    Arguments(Tree.Entries given, String path, SharedResources shared) {
        this.shared = shared;
        typed = new TreeMap<>(given.entries());
        typed.forEach((name, value) -> {
            if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_-]*")) {
                throw value.origin()
                        .error(
                                Trees.join(path, name),
                                name.matches("\\d.*")
                                        ? "inside { } or [ ], a decimal comma ends the value: write a point"
                                        : "expected a name of letters, digits and underscores");
            }
            json.put(name, node(value, Trees.join(path, name)).toString());
        });
    }

    /** Each value as one line of JSON, with quantities in SI units. */
    public SortedMap<String, String> json() {
        return Collections.unmodifiableSortedMap(json);
    }

    /** Of the study that these were read for. */
    public SharedResources shared() {
        return shared;
    }

    SortedMap<String, Tree> typed() {
        return typed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments arguments && json.equals(arguments.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    private static JsonNode node(Tree tree, String path) {
        if (tree instanceof Tree.Items list) {
            ArrayNode items = JSON.arrayNode();
            list.items().forEach(item -> items.add(node(item, path + "." + items.size())));
            return items;
        }
        if (tree instanceof Tree.Entries section) {
            ObjectNode entries = JSON.objectNode();
            section.entries().forEach((key, value) -> entries.set(key, node(value, path + "." + key)));
            return entries;
        }
        try {
            return node(tree.flow());
        } catch (NumberFormatException e) {
            throw tree.origin().error(path, String.valueOf(e.getMessage()));
        }
    }

    private static JsonNode node(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (text.isEmpty()) {
            return JSON.nullNode();
        }
        if (TRUE.contains(word) || FALSE.contains(word)) {
            return JSON.booleanNode(TRUE.contains(word));
        }
        if (text.matches("[+-]?\\d{1,100}")) {
            return JSON.numberNode(new BigInteger(text));
        }
        OptionalDouble number = SiValues.of(text);
        return number.isPresent() ? JSON.numberNode(number.getAsDouble()) : JSON.textNode(text);
    }
}
