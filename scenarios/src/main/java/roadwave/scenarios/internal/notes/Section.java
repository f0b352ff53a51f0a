package roadwave.scenarios.internal.notes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import roadwave.input.internal.Key;

/** A section of a scenario beside its defaults, which tells what the user has changed. Keys are spelled as in a file. */
final class Section {
    private final Notes notes;
    private final String prefix;
    private final Map<String, Object> given = new LinkedHashMap<>();
    private final Map<String, Object> defaults = new LinkedHashMap<>();

    Section(Notes notes, String path, Object given, Object defaults) {
        this.notes = notes;
        prefix = path.isEmpty() ? "" : path + ".";
        collect(given, this.given);
        collect(defaults, this.defaults);
    }

    Section section(String key) {
        return new Section(notes, path(key), value(key), Objects.requireNonNull(defaults.get(key), key));
    }

    String path(String key) {
        return prefix + key;
    }

    boolean isChanged(String key) {
        return !value(key).equals(defaults.get(key));
    }

    /** Notes each of the keys that is not at its default. */
    void idle(String reason, String... keys) {
        for (String key : keys) {
            if (isChanged(key)) {
                notes.idle(path(key), reason);
            }
        }
    }

    /** As {@link #idle}, for all keys other than these. */
    void idleBut(String reason, String... keys) {
        idle(
                reason,
                given.keySet().stream()
                        .filter(key -> !List.of(keys).contains(key))
                        .toArray(String[]::new));
    }

    /** Says something else of a key, if that is not at its default. */
    void remark(String key, String remark) {
        if (isChanged(key)) {
            notes.add(path(key) + " " + remark);
        }
    }

    private Object value(String key) {
        return Objects.requireNonNull(given.get(key), () -> "no key " + path(key));
    }

    private static void collect(Object record, Map<String, Object> values) {
        for (Key key : Key.allOf(record.getClass())) {
            if (key.setting().inline()) {
                collect(key.valueIn(record), values);
            } else {
                values.put(key.name(), key.valueIn(record));
            }
        }
    }
}
