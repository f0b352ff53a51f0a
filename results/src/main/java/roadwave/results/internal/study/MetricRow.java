package roadwave.results.internal.study;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A run's metrics in an eighth of a hash map's memory, since runs share their columns. */
final class MetricRow extends AbstractMap<String, Double> {
    private final Map<String, Integer> columns;
    private final double[] values;

    MetricRow(Map<String, Integer> columns, double[] values) {
        this.columns = columns;
        this.values = values;
    }

    @Override
    public @Nullable Double get(Object name) {
        Integer column = columns.get(name);
        return column == null ? null : values[column];
    }

    @Override
    public boolean containsKey(Object name) {
        return columns.containsKey(name);
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    @Override
    public Set<Entry<String, Double>> entrySet() {
        var entries = new LinkedHashSet<Entry<String, Double>>();
        columns.forEach((name, column) -> entries.add(Map.entry(name, values[column])));
        return Collections.unmodifiableSet(entries);
    }
}
