package roadwave.report.internal.figure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.study.Estimate;

/** Columns of a figure's data: a value's interval and the runs that it rests on. */
final class EstimateColumns {
    private static final List<String> NAMES = List.of("ci95_low", "ci95_high", "n", "planned_runs");

    private EstimateColumns() {}

    static List<String> after(String... names) {
        return Stream.concat(Stream.of(names), NAMES.stream()).toList();
    }

    static CsvWriter write(CsvWriter row, @Nullable Estimate estimate) {
        if (estimate == null) {
            NAMES.forEach(unused -> row.text(""));
        } else {
            row.number(estimate.low(), 12).number(estimate.high(), 12);
            row.count(estimate.count()).count(estimate.plannedRuns());
        }
        return row;
    }
}
