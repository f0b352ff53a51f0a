package roadwave.sumo.internal.trace;

import java.math.BigDecimal;
import java.util.function.Function;
import roadwave.engine.internal.Time;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;

/** Times in traces. */
final class TraceTime {
    /** Leaves room for Unix time. */
    private static final double LATEST_S = 4e9;

    private static final int[] SECONDS_PER_FIELD = {1, 60, 3600, 86_400};

    private TraceTime() {}

    /** Reads seconds, or SUMO's {@code [days:]hours:minutes:seconds}. */
    static long parseNs(String text, Function<String, InputException> error) {
        String[] fields = text.split(":", -1);
        try {
            double seconds = 0;
            for (int field = 0; field < Math.min(fields.length, SECONDS_PER_FIELD.length); field++) {
                seconds += SECONDS_PER_FIELD[field] * Typed.number(fields[fields.length - 1 - field], true);
            }
            if (fields.length > SECONDS_PER_FIELD.length || fields.length == 2 || !(Math.abs(seconds) < LATEST_S)) {
                throw new NumberFormatException();
            }
            // To the microsecond, which a double still holds at Unix times.
            return Math.round(seconds * 1e6) * Time.MICROSECOND_NS;
        } catch (NumberFormatException e) {
            throw error.apply("expected a time in seconds, or as hh:mm:ss, found " + Typed.quote(text));
        }
    }

    static String reversed(long timeNs, long beforeNs) {
        return "the time " + text(timeNs) + " does not follow " + text(beforeNs) + "; expected a trace sorted by time";
    }

    static String text(long timeNs) {
        return BigDecimal.valueOf(timeNs, 9).stripTrailingZeros().toPlainString() + " s";
    }
}
