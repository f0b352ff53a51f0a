package roadwave.scenarios.internal.study;

import static roadwave.input.Range.POSITIVE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.results.internal.study.MetricKind;

/** The study's {@code search}. */
public record SearchSettings(
        @Setting(doc = "The key path whose boundary value is wanted.")
        String key,

        @Setting(doc = "One end of its range, with its unit.")
        String from,

        @Setting(doc = "The other end.") String to,

        @Setting(doc = "The step between the values that may be tried.")
        String resolution,

        @Setting(doc = "A column of summary.csv.") String metric,

        @Setting(doc = "A value holds if the upper 95 % bound of the metric's mean is at most this.")
        OptionalDouble atMost,

        @Setting(doc = "Or if its lower bound is at least this.")
        OptionalDouble atLeast,

        @Setting(
                range = POSITIVE,
                doc = "The cap for each sweep point; by default 20,000, or 100 over the target of a share or count.")
        OptionalInt maxRuns) {
    public SearchSettings {
        if (atMost.isPresent() == atLeast.isPresent()) {
            throw new SettingException(atMost.isPresent() ? "atLeast" : "atMost", "expected either atMost or atLeast");
        }
        if (maxRuns.orElse(0) > StudySettings.MOST_TRIALS) {
            throw new SettingException("maxRuns", "expected at most " + StudySettings.MOST_TRIALS);
        }
        if (key.equals("seed")) {
            throw new SettingException("key", "expected another key than the seed, which the search draws");
        }
        MetricKind kind = MetricKind.of(metric, List.of());
        if (kind == MetricKind.OUTCOME && atLeast.isPresent()) {
            throw new SettingException("atLeast", "expected atMost for " + metric);
        }
        if (kind != MetricKind.SIGNED && atMost.orElse(1) <= 0) {
            throw new SettingException(
                    "atMost", "expected more than 0, since no number of runs shows that something never happens");
        }
        if (kind == MetricKind.SHARE && atLeast.orElse(0) >= 1) {
            throw new SettingException(
                    "atLeast", "expected less than 1, since no number of runs shows that nothing is ever lost");
        }
        ValueGrid.of(from, to, resolution);
    }

    public double target() {
        return atMost.orElseGet(atLeast::orElseThrow);
    }

    public ValueGrid grid() {
        return ValueGrid.of(from, to, resolution);
    }
}
