package roadwave.sumo.internal.trace;

import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import roadwave.engine.internal.Time;
import roadwave.input.SettingException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;
import roadwave.input.internal.text.Timestamps;

/**
 * The part of a trace that is replayed, on the trace's own clock.
 *
 * @param toNs {@link Long#MAX_VALUE} unless the user has set it
 */
record Window(long fromNs, long toNs, List<String> notes) {
    /** A trace that starts later than this is taken to keep a time of day, and the run skips to it. */
    private static final long LONGEST_WAIT_NS = 60 * Time.SECOND_NS;

    private static final long DAY_NS = Timestamps.DAY_S * Time.SECOND_NS;
    /** From 1980 on, a time is taken for a date. */
    private static final long FIRST_DATE_NS = 3652 * DAY_NS;

    static Window of(TraceSettings settings, Survey survey, OptionalLong durationNs) {
        long fromNs = settings.from()
                .map(text -> onClockOf(survey, "from", text))
                .orElse(survey.firstNs < 0 || survey.firstNs > LONGEST_WAIT_NS ? survey.firstNs : 0);
        long toNs = settings.to().map(text -> onClockOf(survey, "to", text)).orElse(Long.MAX_VALUE);
        long firstNs = survey.nextVehicleNs(fromNs);
        long waitNs = firstNs - fromNs;
        boolean isGiven = settings.from().isPresent();
        if (firstNs > Math.min(toNs, survey.lastNs) || (isGiven && waitNs > durationNs.orElse(DAY_NS))) {
            throw new SettingException(
                    isGiven ? "trace.from" : "trace.to",
                    "leaves no vehicle; the trace has them from " + text(survey.firstNs) + " to " + text(survey.lastNs)
                            + (waitNs > 0 && firstNs > survey.firstNs ? ", and the next at " + text(firstNs) : ""));
        }
        if (waitNs > Math.min(LONGEST_WAIT_NS, durationNs.orElse(LONGEST_WAIT_NS))) {
            return new Window(
                    fromNs,
                    toNs,
                    List.of("no vehicle comes until " + TraceTime.text(waitNs) + " into the run, which is the trace's "
                            + text(firstNs) + "; trace.from skips to it"));
        }
        return new Window(
                fromNs,
                toNs,
                fromNs == 0 || isGiven
                        ? List.of()
                        : List.of("time 0 of the run is the trace's " + TraceTime.text(fromNs)));
    }

    /** Checks a time, and spells equal quantities alike, so that they make the same run. */
    static String spelling(String key, String text) {
        long timeNs = parseNs(key, text);
        return text.contains(":") ? text : TraceTime.text(timeNs);
    }

    /** A time of day is the next day's if the trace has it only after midnight. */
    private static long onClockOf(Survey survey, String key, String text) {
        long timeNs = parseNs(key, text);
        boolean isNextDay = text.contains(":")
                && survey.lastNs >= DAY_NS
                && survey.firstNs < DAY_NS
                && survey.firstNs - timeNs > Math.max(0, timeNs + DAY_NS - survey.lastNs);
        return isNextDay ? timeNs + DAY_NS : timeNs;
    }

    private static long parseNs(String key, String text) {
        try {
            return TraceTime.toNs(
                    text.contains(":") ? Timestamps.seconds(text) : Quantities.parse(text, Unit.SECOND),
                    problem -> new SettingException(key, problem));
        } catch (NumberFormatException e) {
            throw new SettingException(key, String.valueOf(e.getMessage()));
        }
    }

    private static String text(long timeNs) {
        return TraceTime.text(timeNs) + (timeNs < FIRST_DATE_NS ? "" : " (" + Instant.EPOCH.plusNanos(timeNs) + ")");
    }
}
