package roadwave.results.internal.study;

import java.util.ArrayList;
import java.util.Collections;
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

    private static final double LEAST_DISTURBANCE_M = 0.01;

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

    /** Those of the columns, by metric. */
    public Map<String, String> titles() {
        return Collections.unmodifiableMap(titles);
    }

    /** How to read the table. */
    public String legend() {
        return "Means over repetitions, with their 95 % interval where the runs differ."
                + (titles.containsKey(CONDITIONAL_P90) && !results.isCompact()
                        ? " The conditional age's p90 is that of all repetitions pooled."
                        : "");
    }

    /** A header and the first sweep points. */
    public List<List<String>> table(int mostPoints) {
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(manifest.keyLabels().stream(), titles.values().stream())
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
                    + ". A crash cuts least gap and string gain short, so the table has 'crash' in their place.");
        }
        List<String> cutShort = titles.keySet().stream()
                .filter(metric -> Caveats.isCutShortByCrash(metric) && !VOID_AFTER_CRASH.contains(metric))
                .map(metric -> "'" + titles.get(metric) + "'")
                .toList();
        if (!cutShort.isEmpty() && !caveats.crashed().isEmpty()) {
            notes.add("A crash cuts " + String.join(" and ", cutShort) + " short, and there were crashes"
                    + caveats.where(caveats.crashed()) + ".");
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

    /** What the scenario's figures ask about comes first, and then takes the place of the usual details. */
    private void chooseColumns() {
        List<String> asked = manifest.figures().stream()
                .filter(figure -> !figure.isDistribution())
                .flatMap(figure -> Stream.concat(Stream.of(figure.metric()), figure.xMetric(manifest).stream()))
                .toList();
        asked.forEach(this::add);
        add("pdr");
        if (asked.isEmpty()) {
            add("cbr");
        }
        if (asked.stream().noneMatch(metric -> metric.matches("(.*[._])?age_.*"))) {
            add("data_age_s.mean");
        }
        if (!caveats.late().isEmpty()) {
            add("age_of_information_s.mean");
        }
        if (asked.isEmpty()) {
            addDetails();
        }
        if (!caveats.muchUnheard().isEmpty() && titles.keySet().stream().anyMatch(Caveats::needsReception)) {
            add(Caveats.UNHEARD);
        }
        if ((asked.isEmpty() && titles.containsKey("platoon.min_gap_m"))
                || !caveats.crashed().isEmpty()) {
            add("collisions");
        }
        if (titles.containsKey("collisions") && manifest.repetitions().stream().anyMatch(count -> count > 1)) {
            add("crashed");
        }
    }

    private void addDetails() {
        if (!results.isCompact()) {
            add(CONDITIONAL_P90);
        }
        results.metrics().stream()
                .filter(metric -> Caveats.isLatency(metric) && metric.matches("app\\..*\\.mean"))
                .forEach(this::add);
        add("relay.relayed_share");
        // A platoon that nothing disturbs keeps the gap that it was given.
        if (hasValue("platoon.string_gain") || !caveats.crashed().isEmpty() || isGapDisturbed()) {
            add("platoon.min_gap_m");
            add("platoon.string_gain");
        }
    }

    private boolean isGapDisturbed() {
        return results.runs().values().stream()
                .anyMatch(run -> run.metric("platoon.spacing_error_peak_m") > LEAST_DISTURBANCE_M);
    }

    /** A latency would mislead without the share that it covers. */
    private void add(String metric) {
        if (hasValue(metric)) {
            titles.putIfAbsent(metric, MetricLabel.of(metric).text());
        }
        if (Caveats.isLatency(metric)) {
            add(Caveats.warnedShare(metric));
        }
    }

    private boolean hasValue(String metric) {
        return results.runs().values().stream().anyMatch(run -> !Double.isNaN(run.metric(metric)));
    }
}
