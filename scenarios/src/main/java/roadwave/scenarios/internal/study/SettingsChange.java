package roadwave.scenarios.internal.study;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.internal.Tree;

/** A key whose value differs between two resolved scenarios. */
record SettingsChange(String keyPath, String before, String after) {
    private static final String MODEL = "model";
    private static final int LONGEST_VALUE = 100;

    static List<SettingsChange> between(Tree before, Tree after) {
        return between("", Optional.of(before), Optional.of(after)).toList();
    }

    /** Whether setting one of these keys could have made this change. */
    boolean isAtAnyOf(Collection<String> keyPaths) {
        return keyPaths.stream()
                .anyMatch(other -> (keyPath + ".").startsWith(other + ".") || other.startsWith(keyPath + "."));
    }

    String text() {
        return keyPath + ": " + before + " → " + after;
    }

    private static Stream<SettingsChange> between(String path, Optional<Tree> before, Optional<Tree> after) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (before.orElse(null) instanceof Tree.Entries old && after.orElse(null) instanceof Tree.Entries now) {
            // Another model has other keys, which would bury the one change that was made.
            Stream<String> keys = flow(old.get(MODEL)).equals(flow(now.get(MODEL)))
                    ? Stream.concat(old.entries().keySet().stream(), now.entries().keySet().stream())
                    : Stream.of(MODEL);
            return keys.distinct().flatMap(key -> between(prefix + key, old.get(key), now.get(key)));
        }
        if (before.orElse(null) instanceof Tree.Items old
                && after.orElse(null) instanceof Tree.Items now
                && old.items().size() == now.items().size()) {
            return IntStream.range(0, old.items().size())
                    .boxed()
                    .flatMap(item -> between(
                            prefix + item,
                            Optional.of(old.items().get(item)),
                            Optional.of(now.items().get(item))));
        }
        return flow(before).equals(flow(after))
                ? Stream.empty()
                : Stream.of(new SettingsChange(path, shown(before), shown(after)));
    }

    private static Optional<String> flow(Optional<Tree> value) {
        return value.map(Tree::flow);
    }

    private static String shown(Optional<Tree> value) {
        String text = flow(value).orElse("not set").replaceAll("\\p{Cntrl}", " ");
        if (text.length() <= LONGEST_VALUE || value.orElse(null) instanceof Tree.Scalar) {
            return text;
        }
        return value.orElse(null) instanceof Tree.Items list
                ? list.items().size() + " item(s)"
                : text.substring(0, LONGEST_VALUE) + "...";
    }
}
