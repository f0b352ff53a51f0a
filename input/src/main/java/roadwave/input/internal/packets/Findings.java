package roadwave.input.internal.packets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/** Counts what had to be inferred from a log's rows, for one note on each kind. */
final class Findings {
    private final Map<String, LongSummaryStatistics> linesByKind = new LinkedHashMap<>();

    /** {@code what} follows a count. */
    void add(String what, LogRow row) {
        linesByKind.computeIfAbsent(what, unused -> new LongSummaryStatistics()).accept(row.line());
    }

    List<String> notes() {
        return linesByKind.entrySet().stream()
                .map(kind -> kind.getValue().getCount() + " " + kind.getKey() + " (from line "
                        + kind.getValue().getMin() + ")")
                .toList();
    }
}
