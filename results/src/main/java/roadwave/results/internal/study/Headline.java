package roadwave.results.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few metrics that say most about a study, for the terminal and the top of the report. */
public final class Headline {

    private static final String CONDITIONAL_P90 = "conditional_data_age_s.p90";

    /** A pile-up damps the string, and a mean of least gaps stays positive through a few crashes. */
    private static final Set<String> VOID_AFTER_CRASH = Set.of("platoon.min_gap_m", "platoon.string_gain");

    private final StudyResults results;
    private final Manifest manifest;
    private final Caveats caveats;
    private final Map<String, String> titles = new LinkedHashMap<>();

    public Headline(StudyResults results) {
        this.results = results;
        manifest = results.manifest();
        caveats = new Caveats(
                results, IntStream.range(0, manifest.points().size()).boxed().toList());
        chooseColumns();
    }

    /** How to read the table. */
    public String legend() {
        return "Means over repetitions, with their 95 % interval where the runs differ."
                + (results.isCompact() ? "" : " The conditional age's p90 is that of all repetitions pooled.");
    }

    /** A header and the first sweep points. */
    public List<List<String>> table(int mostPoints) {
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(manifest.keys().stream(), titles.values().stream())
                .toList());
        IntStream.range(0, Math.min(mostPoints, manifest.points().size()))
                .forEach(point -> rows.add(Stream.concat(
                                manifest.points().get(point).stream(),
                                titles.keySet().stream().map(metric -> cell(point, metric)))
                        .toList()));
        return rows;
    }

    /** What a reader must know to trust the table and the scenario's own figures. */
    public List<String> notes() {
        var notes = new ArrayList<String>();
        if (!caveats.muchUnheard().isEmpty()) {
            notes.add("The ages leave out the pair time in which nothing had been heard yet: " + caveats.unheardShares()
                    + ".");
        }
        if (!caveats.late().isEmpty()) {
            notes.add(
                    "CAMs arrive late" + caveats.where(caveats.late())
                            + ". The data age and over_deadline_share count from their arrival, and the age of information from their generation.");
        }
        results.metrics().stream()
                .filter(metric -> Caveats.isLatency(metric) && metric.endsWith(".mean"))
                .forEach(metric -> caveats.about(metric).forEach(caveat -> notes.add(metric + ": " + caveat)));
        if (!caveats.crashed().isEmpty() && VOID_AFTER_CRASH.stream().anyMatch(titles::containsKey)) {
            notes.add("There were crashes" + caveats.where(caveats.crashed())
                    + ". A crash cuts least gap and string gain short, so there only aggregate.csv has them.");
        }
        List<String> partial = Stream.concat(
                        titles.keySet().stream(), manifest.figures().stream().map(FigureSettings::metric))
                .distinct()
                .filter(metric -> caveats.points().stream()
                        .anyMatch(point -> results.estimate(point, metric).isPartial()))
                .toList();
        if (!partial.isEmpty()) {
            notes.add("Some values of " + String.join(", ", partial)
                    + " rest on fewer runs than their point has, since the others are blank or missing."
                    + " They are marked, and aggregate.csv counts their runs under METRIC_n.");
        }
        return notes;
    }

    private String cell(int point, String metric) {
        if (VOID_AFTER_CRASH.contains(metric)
                && results.estimate(point, "collisions").value() > 0) {
            return "crash";
        }
        // A mean of the runs' quantiles would weigh a run that lost one CAM like one that lost a thousand.
        PooledAges pooled = metric.equals(CONDITIONAL_P90) ? results.ages(point).get("conditional_data_age") : null;
        return (pooled != null ? pooled.quantileWithInterval(0.9) : results.estimate(point, metric)).brief();
    }

    private void chooseColumns() {
        titles.put("pdr", "delivery");
        titles.put("cbr", "busy ratio");
        titles.put("data_age_s.mean", "mean age (s)");
        if (!caveats.late().isEmpty()) {
            titles.put("age_of_information_s.mean", "mean info. age (s)");
        }
        if (!results.isCompact()) {
            titles.put(CONDITIONAL_P90, "cond. age p90 (s)");
        }
        if (!caveats.muchUnheard().isEmpty()) {
            titles.put(Caveats.UNHEARD, "unheard share");
        }
        titles.put("platoon.min_gap_m", "least gap (m)");
        titles.put("platoon.string_gain", "string gain");
        if (results.metrics().contains("platoon.min_gap_m")
                || !caveats.crashed().isEmpty()) {
            titles.put("collisions", "crashes");
            if (manifest.repetitions().stream().anyMatch(count -> count > 1)) {
                titles.put("crashed", "share crashed");
            }
        }
        manifest.figures().stream()
                .map(FigureSettings::metric)
                .filter(MetricKind::isOfApplications)
                .flatMap(metric ->
                        Caveats.isLatency(metric) ? Stream.of(metric, Caveats.warnedShare(metric)) : Stream.of(metric))
                .forEach(metric -> titles.put(metric, metric));
        titles.keySet()
                .removeIf(metric -> results.runs().values().stream().allMatch(run -> Double.isNaN(run.metric(metric))));
    }
}
