package roadwave.results.internal.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import roadwave.input.internal.text.Table;

/**
 * Compares a stored run with the same one made again. The new one may have further metrics and columns, since to measure
 * more changes no result. Pages, logs and notes may be worded otherwise.
 */
record RunComparison(Path stored, Path remade) {
    boolean agrees() {
        StoredRun old = StoredRun.read(stored);
        SortedMap<String, Checksum> oldTables = tables(stored);
        SortedMap<String, Checksum> freshTables = tables(remade);
        return StoredRun.read(remade).hasMetricsOf(old)
                && oldTables.keySet().equals(freshTables.keySet())
                && oldTables.entrySet().stream()
                        .allMatch(table -> table.getValue().equals(freshTables.get(table.getKey()))
                                || hasStoredCells(table.getKey(), old.metrics()));
    }

    private boolean hasStoredCells(String name, Map<String, Double> storedMetrics) {
        try (Table old = open(stored.resolve(name));
                Table fresh = open(remade.resolve(name))) {
            int[] freshColumns = old.header().stream().mapToInt(fresh::column).toArray();
            int metricColumn = fresh.column("metric");
            while (fresh.next()) {
                boolean isOfNewMetric =
                        metricColumn != Table.ABSENT && !storedMetrics.containsKey(fresh.text(metricColumn) + "_s.max");
                if (!isOfNewMetric && !(old.next() && hasSameRow(old, fresh, freshColumns))) {
                    return false;
                }
            }
            return !old.next();
        }
    }

    private static boolean hasSameRow(Table old, Table fresh, int[] freshColumns) {
        return IntStream.range(0, freshColumns.length)
                .allMatch(column -> old.text(column).equals(fresh.text(freshColumns[column])));
    }

    private static Table open(Path file) {
        return Table.open(file, "its columns", names -> true);
    }

    private static SortedMap<String, Checksum> tables(Path run) {
        var tables = new TreeMap<String, Checksum>();
        RunContents.read(run).ifPresent(contents -> tables.putAll(contents.files()));
        tables.keySet().removeIf(name -> !name.endsWith(".csv") || name.startsWith(RunFolder.SUMO + "/"));
        return tables;
    }
}
