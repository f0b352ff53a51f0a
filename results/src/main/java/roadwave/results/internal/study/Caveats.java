package roadwave.results.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.results.internal.store.Numbers;

/** What a metric leaves out at some sweep points, such that it reads better than the truth. */
public record Caveats(StudyResults results, List<Integer> points) {
    static final String UNHEARD = "before_first_reception_share";

    /** From here on, what is left out could move a 99th percentile anywhere. */
    private static final double MUCH_UNHEARD = 0.01;

    /** Of the pair time. An age that leaves out this much more than another cannot be set against it. */
    private static final double MUCH_MORE_UNHEARD = 0.1;

    /** Data that takes this long to arrive, on average, is older than its data age says by more than rounding. */
    private static final double LATE_S = 0.01;

    private static final int MOST_NAMED = 3;
    private static final Pattern NEEDS_RECEPTION = Pattern.compile(
            "((conditional_)?data_age|(peak_)?age_of_information|inter_reception_time|outage_length|latency|position_error).*");

    /** Sentences to put beside a column of summary.csv or a metric of data-age.csv. */
    public List<String> about(String metric) {
        if (needsReception(metric) && !muchUnheard().isEmpty()) {
            return List.of("Leaves out the pair time in which nothing had been heard yet: " + unheardShares() + ".");
        }
        if (isLatency(metric) && !unwarned(metric).isEmpty()) {
            return List.of("Leaves out those in the area who were never warned" + where(unwarned(metric)) + ".");
        }
        if (MetricKind.isClosingSpeed(metric)) {
            return List.of("Covers only the runs with a crash; 'crashed' says how many those are.");
        }
        if (isCutShortByCrash(metric) && !crashed().isEmpty()) {
            return List.of("A crash cuts this metric short, and there were crashes" + where(crashed()) + ".");
        }
        return List.of();
    }

    /** The points among which a least value means something: a link that hardly hears has fresh data when it does. */
    public List<Integer> comparable(String metric) {
        double least = points.stream()
                .mapToDouble(this::unheard)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return points.stream()
                .filter(point -> !(needsReception(metric) && unheard(point) > least + MUCH_MORE_UNHEARD))
                .toList();
    }

    /** Names some sweep points, to follow a clause; nothing for a study of one point. */
    public String where(List<Integer> some) {
        return results.manifest().keys().isEmpty() ? "" : " at " + list(some, results.manifest()::label);
    }

    List<Integer> muchUnheard() {
        return points.stream().filter(point -> unheard(point) >= MUCH_UNHEARD).toList();
    }

    /** Where CAMs wait or are delayed, which the data age does not show. */
    public List<Integer> late() {
        return points.stream()
                .filter(point -> results.estimate(point, "age_of_information_s.mean")
                                        .value()
                                - results.estimate(point, "data_age_s.mean").value()
                        >= LATE_S)
                .toList();
    }

    /** Whether it says nothing of a pair that has had no CAM yet. */
    public static boolean needsReception(String metric) {
        return NEEDS_RECEPTION.matcher(metric).matches();
    }

    static boolean isCutShortByCrash(String metric) {
        return metric.startsWith("platoon.") || metric.equals("min_gap_m");
    }

    static boolean isLatency(String metric) {
        return metric.matches("app\\..*_latency_s\\..*|geo\\.\\w+\\.latency_s\\..*");
    }

    /** The share of those who could have a warning's latency that do. */
    static String warnedShare(String latencyMetric) {
        return latencyMetric.startsWith("geo.")
                ? latencyMetric.replaceFirst("\\.latency_s\\.\\w+$", ".reached_share")
                : latencyMetric.replaceFirst("_latency_s\\..*", "_in_area.warned_share");
    }

    List<Integer> unwarned(String latencyMetric) {
        return points.stream()
                .filter(point ->
                        results.estimate(point, warnedShare(latencyMetric)).value() < 1)
                .toList();
    }

    List<Integer> crashed() {
        return points.stream()
                .filter(point -> results.estimate(point, "collisions").value() > 0)
                .toList();
    }

    /** The worst points first, but those that have no age at all last. */
    String unheardShares() {
        return list(
                muchUnheard().stream()
                        .sorted(Comparator.comparingDouble(point -> unheard(point) < 1 ? -unheard(point) : 0))
                        .toList(),
                point -> Numbers.brief(100 * unheard(point)) + " %" + where(List.of(point)));
    }

    private double unheard(int point) {
        return results.estimate(point, UNHEARD).value();
    }

    static String list(List<Integer> some, IntFunction<String> text) {
        return Stream.concat(
                        some.stream().limit(MOST_NAMED).map(text::apply),
                        Stream.of("and " + (some.size() - MOST_NAMED) + " more")
                                .limit(some.size() > MOST_NAMED ? 1 : 0))
                .collect(Collectors.joining("; "));
    }
}
