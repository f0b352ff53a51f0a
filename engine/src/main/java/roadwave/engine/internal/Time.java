package roadwave.engine.internal;

/** Conversions to and from the clock's integer nanoseconds. */
public final class Time {
    public static final long MICROSECOND_NS = 1_000;
    public static final long MILLISECOND_NS = 1_000_000;
    public static final long SECOND_NS = 1_000_000_000;

    private Time() {}

    /** Rounds to the nearest nanosecond; rejects NaN and anything past the clock's 292 years. */
    public static long fromSeconds(double seconds) {
        double nanoseconds = seconds * SECOND_NS;
        if (!(Math.abs(nanoseconds) < 0x1p63)) {
            throw new ArithmeticException(seconds + " s does not fit the simulation clock");
        }
        return Math.round(nanoseconds);
    }

    public static double toSeconds(long timeNs) {
        return timeNs / (double) SECOND_NS;
    }
}
