package roadwave.scenarios.internal.study;

import static roadwave.input.Range.POSITIVE;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.results.internal.study.MetricKind;

/** The study's {@code rareEvent}. Levels are in the unit of the metric's name. */
public record RareEventSettings(
        @Setting(doc = "A column of summary.csv.") String metric,

        @Setting(doc = "The event is that the metric exceeds this.")
        OptionalDouble above,

        @Setting(doc = "Or that it falls under this; a level of 0 counts 0 too.")
        OptionalDouble below,

        @Setting(doc = "A metric that shows how near a run came; min_gap_m for crashes, else the metric itself.")
        Optional<String> guide,

        @Setting(doc = "Whether that falls as the event nears; by default if it is a gap, or the metric under below.")
        Optional<Boolean> guideFalls,

        @Setting(
                orElse = "0.2",
                range = POSITIVE,
                doc = "Stops once half the 95 % interval is this share of the estimate.")
        double relativeError,

        @Setting(orElse = "50000", doc = "The cap, for each sweep point.")
        int maxRuns) {
    private static final int LEAST_RUNS = 100;
    private static final Pattern AGES =
            Pattern.compile("(data_age|(peak_)?age_of_information|latency|inter_reception_time)_s\\.\\w+");

    public RareEventSettings {
        if (above.isPresent() == below.isPresent()) {
            throw new SettingException(above.isPresent() ? "below" : "above", "expected either above or below");
        }
        if (below.isPresent() && MetricKind.isClosingSpeed(metric)) {
            throw new SettingException(
                    "below", "expected above for a closing speed, since every run without a crash would count");
        }
        if (maxRuns < LEAST_RUNS || maxRuns > StudySettings.MOST_TRIALS) {
            throw new SettingException("maxRuns", "expected " + LEAST_RUNS + " to " + StudySettings.MOST_TRIALS);
        }
    }

    public double level() {
        return above.orElseGet(below::orElseThrow);
    }

    /** An age is blank where nothing was ever heard, which is worse than any level. */
    public boolean holdsForBlank() {
        return above.isPresent() && AGES.matcher(metric).matches();
    }

    /** A gap stops at 0, so that counts as under 0. */
    public boolean holdsFor(double value) {
        if (Double.isNaN(value)) {
            return holdsForBlank();
        }
        return above.isPresent()
                ? value > above.getAsDouble()
                : value < below.orElseThrow() || (value == 0 && below.orElseThrow() == 0);
    }
}
