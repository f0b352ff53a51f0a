package roadwave.results.internal.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Lets through only the first few of the notes that differ in no more than their numbers, as those of many runs do. */
public final class AlikeNotes {
    private static final int MOST_ALIKE = 3;

    /** Not those within an id or a key. */
    private static final Pattern NUMBERS = Pattern.compile("(?<![\\w.'])-?\\d[\\d.:]*");

    private static final Pattern NUMBERS_AND_IDS = Pattern.compile("'[^' ]*'|-?\\d[\\d.:]*");

    private final Set<String> seen = new HashSet<>();
    private final Map<String, Integer> countsByKind = new HashMap<>();

    /** The text to show for a note, if any. {@code where} follows it, and has no bearing on its kind. */
    public Optional<String> admit(String note, String where) {
        if (!seen.add(note)) {
            return Optional.empty();
        }
        // What SUMO has shown differs from run to run in its ids too.
        String kind = (note.startsWith("SUMO") ? NUMBERS_AND_IDS : NUMBERS)
                .matcher(note)
                .replaceAll("");
        int alike = countsByKind.merge(kind, 1, Integer::sum);
        return alike > MOST_ALIKE
                ? Optional.empty()
                : Optional.of(note
                        + where
                        + (alike == MOST_ALIKE
                                ? " (any more like it are only in the runs' summary.json, or in a compact study's notes.csv)"
                                : ""));
    }
}
