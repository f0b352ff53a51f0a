package roadwave.results.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few metrics that say most about a study, for the terminal and the top of the report. */
public final class Headline {
    private final StudyResults results;
    private final Manifest manifest;

    public Headline(StudyResults results) {
        this.results = results;
        manifest = results.manifest();
    }

    /** A header and the first sweep points. */
    public List<List<String>> table(int mostPoints) {
        Map<String, String> titles = headlines();
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(manifest.keys().stream(), titles.values().stream())
                .toList());
        IntStream.range(0, Math.min(mostPoints, manifest.points().size()))
                .forEach(point -> rows.add(Stream.concat(
                                manifest.points().get(point).stream(),
                                titles.keySet().stream()
                                        .map(metric ->
                                                results.estimate(point, metric).brief()))
                        .toList()));
        return rows;
    }

    private Map<String, String> headlines() {
        var titles = new LinkedHashMap<String, String>();
        titles.put("pdr", "delivery");
        titles.put("cbr", "busy ratio");
        titles.put("data_age_s.mean", "mean age (s)");
        titles.put("conditional_data_age_s.p90", "cond. age p90 (s)");
        if (results.metrics().contains("platoon.min_gap_m")) {
            titles.put("platoon.min_gap_m", "least gap (m)");
            titles.put("platoon.string_gain", "string gain");
            titles.put("collisions", "crashes");
        }
        manifest.figures().stream()
                .map(FigureSettings::metric)
                .filter(metric -> metric.startsWith("app."))
                .forEach(metric -> titles.put(metric, metric));
        titles.keySet()
                .removeIf(metric -> results.runs().values().stream().allMatch(run -> Double.isNaN(run.metric(metric))));
        return titles;
    }
}
