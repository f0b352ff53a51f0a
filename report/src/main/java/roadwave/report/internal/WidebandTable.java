package roadwave.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.study.StoredTable;

/** A table that {@code analyse} or {@code locate} has just written. */
record WidebandTable(Path file) {
    /** A curve over the rows that belong to it. */
    List<Series.Point> points(String x, String y, Predicate<StoredTable> belongs) {
        return read(belongs, row -> new Series.Point(row.number(x), row.number(y)));
    }

    double[] finite(String column, Predicate<StoredTable> belongs) {
        return read(belongs, row -> row.number(column)).stream()
                .mapToDouble(value -> value)
                .filter(Double::isFinite)
                .toArray();
    }

    /** The share of a column's values that are at most each one. */
    List<Series.Point> distribution(String column, Predicate<StoredTable> belongs) {
        double[] rising = Arrays.stream(finite(column, belongs)).sorted().toArray();
        return IntStream.range(0, rising.length)
                .mapToObj(rank -> new Series.Point(rising[rank], (rank + 1.0) / rising.length))
                .toList();
    }

    /** For people: the titles, and then these columns of every row. */
    List<List<String>> brief(List<String> columns, List<String> titles) {
        var rows = new ArrayList<>(List.of(titles));
        rows.addAll(read(
                row -> true,
                row -> columns.stream().map(column -> briefCell(row, column)).toList()));
        return rows;
    }

    <T> List<T> read(Predicate<StoredTable> belongs, Function<StoredTable, T> reading) {
        var values = new ArrayList<T>();
        StoredTable.forEachRowOfWhole(file, row -> {
            if (belongs.test(row)) {
                values.add(reading.apply(row));
            }
        });
        return values;
    }

    private static String briefCell(StoredTable row, String column) {
        return row.text(column).matches("-?[\\d]*\\.\\d+|") ? Numbers.brief(row.number(column)) : row.text(column);
    }
}
