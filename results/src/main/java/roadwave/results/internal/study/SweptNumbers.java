package roadwave.results.internal.study;

import java.util.List;
import java.util.stream.IntStream;
import roadwave.results.internal.store.CsvWriter;

/** The columns at the end of a table that repeat its swept quantities as numbers, which sort and plot. */
public final class SweptNumbers {
    private final List<String> columns;
    private final List<double[]> byPoint;

    public SweptNumbers(Manifest study) {
        List<SweptQuantity> quantities = study.keys().stream()
                .flatMap(key -> SweptQuantity.of(study, key).stream())
                .toList();
        columns = quantities.stream().map(SweptQuantity::column).toList();
        byPoint = IntStream.range(0, study.points().size())
                .mapToObj(point -> quantities.stream()
                        .mapToDouble(quantity -> quantity.valueAt(study, point))
                        .toArray())
                .toList();
    }

    public List<String> columns() {
        return columns;
    }

    public CsvWriter write(int point, CsvWriter row) {
        for (double value : byPoint.get(point)) {
            row.number(value);
        }
        return row;
    }
}
