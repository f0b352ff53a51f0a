package roadwave.results.internal.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The headline numbers of a run, in the order they were put. A dot nests a name in summary.json, as in {@code
 * data_age_s.p90}; NaN stands for "no data" and is stored as null.
 */
public final class RunSummary {
    private final Map<String, Double> metrics = new LinkedHashMap<>();

    public void put(String name, double value) {
        if (metrics.putIfAbsent(name, value) != null) {
            throw new IllegalStateException("the metric " + name + " was recorded twice");
        }
    }

    public Map<String, Double> metrics() {
        return Collections.unmodifiableMap(metrics);
    }
}
