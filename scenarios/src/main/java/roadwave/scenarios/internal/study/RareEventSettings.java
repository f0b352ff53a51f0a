package roadwave.scenarios.internal.study;

import static roadwave.input.Range.POSITIVE;

import java.util.Optional;
import java.util.OptionalDouble;
import roadwave.input.Setting;
import roadwave.input.SettingException;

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

    public RareEventSettings {
        if (above.isPresent() == below.isPresent()) {
            throw new SettingException(above.isPresent() ? "below" : "above", "expected either above or below");
        }
        if (maxRuns < LEAST_RUNS || maxRuns > StudySettings.MOST_TRIALS) {
            throw new SettingException("maxRuns", "expected " + LEAST_RUNS + " to " + StudySettings.MOST_TRIALS);
        }
    }

    /** False where the metric is blank. A gap stops at 0, so that counts as under 0. */
    public boolean holdsFor(double value) {
        return above.isPresent()
                ? value > above.getAsDouble()
                : value < below.orElseThrow() || (value == 0 && below.orElseThrow() == 0);
    }
}
