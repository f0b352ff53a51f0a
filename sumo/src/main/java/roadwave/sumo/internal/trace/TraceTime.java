package roadwave.sumo.internal.trace;

import java.math.BigDecimal;
import java.util.function.Function;
import roadwave.engine.internal.Time;
import roadwave.input.InputException;
import roadwave.input.internal.text.Timestamps;
import roadwave.input.internal.text.Typed;

/** Times in traces. */
final class TraceTime {
    /** Leaves room for Unix time. */
    private static final double LATEST_S = 4e9;

    private TraceTime() {}

    /** Reads seconds, or a time as on a clock. */
    static long parseNs(String text, Function<String, InputException> error) {
        try {
            return toNs(text.indexOf(':') < 0 ? Typed.number(text, true) : Timestamps.seconds(text), error);
        } catch (NumberFormatException e) {
            throw error.apply("expected a time in seconds, or as hh:mm:ss, found " + Typed.quote(text));
        }
    }

    /** To the microsecond, which a double still holds at Unix times. */
    static long toNs(double seconds, Function<String, ? extends RuntimeException> error) {
        if (!(Math.abs(seconds) < LATEST_S)) {
            throw error.apply("the time is beyond the year 2096; is it in another unit?");
        }
        return Math.round(seconds * 1e6) * Time.MICROSECOND_NS;
    }

    static String reversed(long timeNs, long beforeNs) {
        return "the time " + text(timeNs) + " does not follow " + text(beforeNs) + "; expected a trace sorted by time";
    }

    static String text(long timeNs) {
        return BigDecimal.valueOf(timeNs, 9).stripTrailingZeros().toPlainString() + " s";
    }
}
