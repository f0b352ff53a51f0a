package roadwave.scenarios.internal.safety;

import java.util.regex.Pattern;
import roadwave.engine.internal.Time;
import roadwave.results.internal.study.MetricKind;
import roadwave.scenarios.internal.study.RareEventSettings;

/**
 * The metric by which runs are ranked on the way to a rare event.
 *
 * @param sign 1 if it rises toward the event, and −1 if it falls
 * @param goesOnAsMetric whether the event's metric takes over once it is above 0, as a closing speed does from a gap of 0
 * @param ageStepNs for an age that only a reception resets: the time between the chances of one. Otherwise 0
 */
record Guide(String metric, int sign, boolean goesOnAsMetric, long ageStepNs) {
    private static final long LONGEST_STEP_NS = 100 * Time.MILLISECOND_NS;
    private static final Pattern CRASHES = Pattern.compile("crashed|collisions|closing_speed.*");
    private static final Pattern SILENCES = Pattern.compile(
            "(conditional_data_age|peak_age_of_information|inter_reception_time|outage_length)_s\\.max");
    private static final Pattern RUNNING_AGES =
            Pattern.compile("(data_age|age_of_information)_s\\.max|platoon\\.\\w+_age_max_s");

    /** An age's levels lie this many steps above a whole one: clear of the jitter, and well before the next CAM. */
    private static final double AGE_OFFSET = 0.25;

    static Guide of(RareEventSettings event, long camPeriodNs) {
        String metric = event.guide().orElseGet(() -> usualFor(event));
        boolean falls = event.guideFalls()
                .orElse(metric.equals(event.metric()) ? event.below().isPresent() : metric.endsWith("gap_m"));
        boolean isAge = !falls && RUNNING_AGES.matcher(metric).matches();
        return new Guide(
                metric,
                falls ? -1 : 1,
                event.guide().isEmpty() && !metric.equals(event.metric()) && MetricKind.isClosingSpeed(event.metric()),
                isAge ? Math.min(camPeriodNs, LONGEST_STEP_NS) : 0);
    }

    boolean isAge() {
        return ageStepNs > 0;
    }

    long cellNs() {
        return isAge() ? Math.max(1, Math.round(AGE_OFFSET * (double) ageStepNs)) : LONGEST_STEP_NS;
    }

    /** Higher is nearer to the event. */
    double score(Reading reading) {
        if (goesOnAsMetric && reading.metric() > 0) {
            return reading.metric();
        }
        return Double.isNaN(reading.guide()) ? Double.NEGATIVE_INFINITY : sign * reading.guide();
    }

    /** Whether a score is a value of this guide. */
    boolean spans(double score) {
        return Double.isFinite(score) && !(goesOnAsMetric && score > 0);
    }

    /** The least level that a score does not pass. Levels within the jitter of an age would tell runs apart by nothing. */
    double levelAt(double score) {
        double stepS = Time.toSeconds(ageStepNs);
        return isAge() ? (Math.ceil(score / stepS - AGE_OFFSET) + AGE_OFFSET) * stepS : score;
    }

    private static String usualFor(RareEventSettings event) {
        if (event.above().isPresent() && CRASHES.matcher(event.metric()).matches()) {
            return "min_gap_m";
        }
        return event.above().isPresent() && SILENCES.matcher(event.metric()).matches()
                ? "data_age_s.max"
                : event.metric();
    }
}
