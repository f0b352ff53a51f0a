package roadwave.input.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/** Counts what a reader passes over, for one note on each kind. */
public final class Omissions {
    private static final int MOST_KINDS = 20;

    private final Map<String, LongSummaryStatistics> linesByKind = new LinkedHashMap<>();

    /** {@code what} follows a count, as in "row(s) with a blank cell". */
    public void add(String what, long line) {
        linesByKind
                .computeIfAbsent(
                        linesByKind.size() < MOST_KINDS || linesByKind.containsKey(what) ? what : "more of other kinds",
                        unused -> new LongSummaryStatistics())
                .accept(line);
    }

    public List<String> notes() {
        return linesByKind.entrySet().stream()
                .map(kind -> "skipped " + kind.getValue().getCount() + " " + kind.getKey() + ", from line "
                        + kind.getValue().getMin())
                .toList();
    }
}
