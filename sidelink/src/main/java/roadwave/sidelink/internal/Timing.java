package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import roadwave.engine.internal.Time;
import roadwave.input.SettingException;
import roadwave.phy.internal.access.Offer;
import roadwave.phy.internal.access.Priority;

/** The period of reservations, and the slots after a message's own from which it may select: T1 to T2. */
public record Timing(int periodSlots, int minWaitSlots, int maxWaitSlots, int urgentWaitSlots) {
    /** Shorter periods are the exception: the counter grows, and claims repeat. */
    static final int USUAL_PERIOD_MS = 100;

    private static final int LONGEST_PERIOD_MS = 1000;

    /** What a standard allows. {@code isShortPeriodMs} picks among the periods under 100 ms. */
    record Limits(
            String periods, IntPredicate isShortPeriodMs, int mostMinWaitSlots, int leastMaxWaitMs, int mostMaxWaitMs) {
        boolean allowsPeriod(long periodNs) {
            long periodMs = periodNs / Time.MILLISECOND_NS;
            return periodNs % Time.MILLISECOND_NS == 0
                    && (periodMs < USUAL_PERIOD_MS
                            ? isShortPeriodMs.test((int) periodMs)
                            : periodMs % USUAL_PERIOD_MS == 0 && periodMs <= LONGEST_PERIOD_MS);
        }
    }

    static Timing of(SidelinkSettings settings, Offer offer, Grid grid, Limits limits) {
        long usualNs = USUAL_PERIOD_MS * Time.MILLISECOND_NS;
        long periodNs = settings.periodNs()
                .orElseGet(() -> periodNsFor(offer.camPeriodNs().orElse(usualNs), limits));
        if (!limits.allowsPeriod(periodNs)) {
            throw new SettingException("period", "expected " + limits.periods());
        }
        long minWaitNs = settings.minWaitNs().orElse(grid.slotNs());
        if (minWaitNs % grid.slotNs() != 0 || minWaitNs > limits.mostMinWaitSlots() * grid.slotNs()) {
            throw new SettingException(
                    "minWait",
                    "expected 1 to " + limits.mostMinWaitSlots() + " whole slots of "
                            + grid.slotNs() / Time.MICROSECOND_NS + " us");
        }
        long maxWaitNs = settings.maxWaitNs().orElse(Math.max(minWaitNs, Math.min(periodNs, usualNs)));
        requireMaxWait("maxWait", maxWaitNs, minWaitNs, grid, limits);
        requireMaxWait("urgentWait", settings.urgentWaitNs(), minWaitNs, grid, limits);
        long slots = Math.min(maxWaitNs - minWaitNs + grid.slotNs(), periodNs) / grid.slotNs();
        if (settings.retransmissions() >= slots) {
            throw new SettingException(
                    "retransmissions",
                    "expected at most " + (slots - 1)
                            + ", since each needs a slot of its own within maxWait and the period");
        }
        return new Timing(
                (int) (periodNs / grid.slotNs()),
                (int) (minWaitNs / grid.slotNs()),
                (int) (maxWaitNs / grid.slotNs()),
                (int) (Math.min(maxWaitNs, settings.urgentWaitNs()) / grid.slotNs()));
    }

    int maxWaitSlots(Priority priority) {
        return priority == Priority.HIGHEST ? urgentWaitSlots : maxWaitSlots;
    }

    /** Where the CAMs' own period is not allowed, a shorter one has a slot for each of them within their wait. */
    private static long periodNsFor(long camPeriodNs, Limits limits) {
        if (limits.allowsPeriod(camPeriodNs)) {
            return camPeriodNs;
        }
        long[] allowedNs = LongStream.rangeClosed(1, USUAL_PERIOD_MS)
                .map(ms -> ms * Time.MILLISECOND_NS)
                .filter(limits::allowsPeriod)
                .toArray();
        return Arrays.stream(allowedNs)
                .filter(periodNs -> periodNs <= camPeriodNs)
                .max()
                .orElse(allowedNs[0]);
    }

    private static void requireMaxWait(String key, long waitNs, long minWaitNs, Grid grid, Limits limits) {
        if (waitNs % grid.slotNs() != 0
                || waitNs < Math.max(minWaitNs, limits.leastMaxWaitMs() * Time.MILLISECOND_NS)
                || waitNs > limits.mostMaxWaitMs() * Time.MILLISECOND_NS) {
            throw new SettingException(
                    key,
                    "expected whole slots from " + limits.leastMaxWaitMs() + " ms to " + limits.mostMaxWaitMs()
                            + " ms, and no less than minWait");
        }
    }
}
