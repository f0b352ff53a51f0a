package roadwave.input.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An immutable piece of a YAML or JSON document. Scalars stay text until a key's type says what they are. */
public sealed interface Tree {
    Origin origin();

    /** On one line, for a table cell or a message. */
    String flow();

    /** A single value; empty for a key with none. */
    record Scalar(String text, Origin origin) implements Tree {
        @Override
        public String flow() {
            return text;
        }
    }

    /** A list. */
    record Items(List<Tree> items, Origin origin) implements Tree {
        @Override
        public String flow() {
            return items.stream().map(Tree::flow).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** Keys and their values, in the order typed. */
    record Entries(Map<String, Tree> entries, Origin origin) implements Tree {
        public Optional<Tree> get(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        public Entries with(String key, Tree value) {
            var changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Entries(changed, origin);
        }

        public Entries keep(Predicate<String> keys) {
            var kept = new LinkedHashMap<>(entries);
            kept.keySet().removeIf(keys.negate());
            return new Entries(kept, origin);
        }

        @Override
        public String flow() {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue().flow())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }
}
