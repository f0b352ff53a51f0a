package roadwave.input.internal.packets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one link's sequence numbers through wraps, restarts, duplicates and overtaking. The clock decides: a step of
 * the counter is believed if about that many periods have passed.
 */
final class Counter {
    /** Of 7 bits, as in SAE J2735, and of 8, 12, 16 and 32. */
    private static final long[] USUAL_WRAPS = {1L << 7, 1L << 8, 1L << 12, 1L << 16, 1L << 32};

    /** Steps up to this cannot hide a wrap or be a restart's leap, so they give the period. */
    private static final int SMALL_STEP = 16;

    /** How many periods a message may come after its time. */
    private static final int MOST_LATE = 32;

    /** How far a silence may be from its count of periods: by jitter, and as a share by the period's error. */
    private static final double JITTER_PERIODS = 3;

    private static final double DRIFT = 0.01;

    private final List<LogRow> rows;
    private final Findings findings;
    private final boolean isIrregular;
    private final boolean isWrapStated;
    private final long[] wraps;
    private final double periodS;

    /** The rows are in order of time. An irregular sender's period is only a mean, so mostly its numbers decide. */
    Counter(List<LogRow> rows, LogFile log, boolean isIrregular, Findings findings) {
        this.rows = rows;
        this.findings = findings;
        this.isIrregular = isIrregular;
        LongSummaryStatistics numbers =
                rows.stream().mapToLong(LogRow::sequence).summaryStatistics();
        isWrapStated = log.wrap().isPresent();
        wraps = isWrapStated
                ? new long[] {log.wrap().getAsLong()}
                : Arrays.stream(USUAL_WRAPS)
                        .filter(wrap -> wrap > numbers.getMax())
                        .toArray();
        if (isWrapStated && numbers.getMax() - numbers.getMin() >= wraps[0]) {
            throw log.error("the sequence numbers reach " + numbers.getMax() + ", so they do not wrap after " + wraps[0]
                    + "; expected how many there are, such as 256 for 8 bits");
        }
        periodS = periodS();
    }

    /** NaN of none. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    /** Each unbroken stretch, by a number that does not wrap. */
    List<NavigableMap<Long, LogRow>> unwrap() {
        var stretches = new ArrayList<NavigableMap<Long, LogRow>>();
        NavigableMap<Long, LogRow> stretch = new TreeMap<>();
        for (int index = 0; index < rows.size(); index++) {
            OptionalLong number = index == 0 ? OptionalLong.empty() : numberOf(index, stretch);
            if (number.isEmpty()) {
                stretch = new TreeMap<>();
                stretches.add(stretch);
            }
            stretch.merge(number.orElse(0), rows.get(index), (first, again) -> {
                findings.add("duplicate(s) count once, at their first arrival", again);
                return first.message().isReceived() ? first : again;
            });
        }
        return stretches;
    }

    /** Empty where the row starts a new stretch. */
    private OptionalLong numberOf(int index, NavigableMap<Long, LogRow> stretch) {
        LogRow row = rows.get(index);
        LogRow newest = stretch.lastEntry().getValue();
        long difference = row.sequence() - newest.sequence();
        double dueStep = (row.timeS() - newest.timeS()) / periodS;
        long behind = difference <= 0 || wraps.length == 0 ? -difference : wraps[0] - difference;
        long lateNumber = stretch.lastKey() - behind;
        boolean mayBeLate = behind >= 0
                && behind <= MOST_LATE
                && !(dueStep > MOST_LATE)
                && !startsAgain(index, stretch.get(lateNumber), newest);
        OptionalLong step = isIrregular
                ? irregularStep(difference, dueStep, mayBeLate && (wraps.length == 0 || 2 * behind < wraps[0]), row)
                : periodicStep(difference, dueStep, row);
        if (step.isPresent()) {
            if (row.timeS() == newest.timeS()) {
                findings.add("message(s) have the time of the one before; a coarse clock distorts the ages", row);
            }
            return OptionalLong.of(stretch.lastKey() + step.getAsLong());
        }
        if (mayBeLate) {
            if (!stretch.containsKey(lateNumber)) {
                findings.add("message(s) were overtaken by a later one, and count as received", row);
            }
            return OptionalLong.of(lateNumber);
        }
        findings.add(restartNote(), row);
        return OptionalLong.empty();
    }

    private String restartNote() {
        return "restart(s) or pause(s) of the counter: the silence at each is left out, and the ages start afresh"
                + (isWrapStated ? "" : ". If it wraps there, state its wrap")
                + (isIrregular ? "" : ". If the sender keeps to no period, say that it is irregular");
    }

    /** A step forward that fits the time, if there is one. */
    private OptionalLong periodicStep(long difference, double dueStep, LogRow row) {
        double tolerance = JITTER_PERIODS + DRIFT * dueStep;
        for (long wrap : wraps) {
            long turns = Math.max(
                    1, Double.isNaN(dueStep) ? 1 : Math.round((dueStep - (double) difference) / (double) wrap));
            long step = difference + turns * wrap;
            // With a wide tolerance some wrap would fit any silence.
            boolean fits =
                    Math.abs((double) step - dueStep) <= tolerance && (isWrapStated || 8 * tolerance < (double) wrap);
            boolean isShort = difference < 0
                    && step <= SMALL_STEP
                    && (double) step <= JITTER_PERIODS + 10 * (Double.isNaN(dueStep) ? 1 : dueStep)
                    && isPlausible(step, dueStep);
            if (step > 0 && (fits || isShort)) {
                return wrapped(step, wrap, row);
            }
        }
        return difference > 0 && isPlausible(difference, dueStep) ? OptionalLong.of(difference) : OptionalLong.empty();
    }

    /** The least step forward. Only a stated wrap can hide a long burst, since that looks just like a restart. */
    private OptionalLong irregularStep(long difference, double dueStep, boolean isLate, LogRow row) {
        if (isLate) {
            return OptionalLong.empty();
        }
        if (wraps.length > 0 && dueStep >= (double) (Math.floorMod(difference, wraps[0]) + wraps[0] / 2)) {
            findings.add(
                    "silence(s) are long enough to hide a whole turn of the counter; each counts with its fewest losses",
                    row);
        }
        if (difference > 0) {
            return OptionalLong.of(difference);
        }
        for (long wrap : wraps) {
            long step = difference + wrap;
            if (step <= SMALL_STEP) {
                return wrapped(step, wrap, row);
            }
            if (isWrapStated && !isTooFast(step, dueStep)) {
                findings.add(
                        "long step(s) across the wrap count as loss; if the counter restarted there, state no wrap",
                        row);
                return wrapped(step, wrap, row);
            }
        }
        return OptionalLong.empty();
    }

    private OptionalLong wrapped(long step, long wrap, LogRow row) {
        findings.add("wrap(s) of the counter after " + wrap + " numbers", row);
        return OptionalLong.of(step);
    }

    /** Allows for a rate that varies tenfold. Without a period anything goes. */
    private static boolean isPlausible(long step, double dueStep) {
        return !isTooFast(step, dueStep) && !(dueStep > Stretches.PAUSE_PERIODS + 10.0 * (double) (step - 1));
    }

    private static boolean isTooFast(long step, double dueStep) {
        return (double) step > SMALL_STEP + 10 * dueStep;
    }

    /** A number that came some time ago is no duplicate if the next row counts on from it, and not from the newest. */
    private boolean startsAgain(int index, @Nullable LogRow earlier, LogRow newest) {
        if (earlier == null || index + 1 == rows.size()) {
            return false;
        }
        LogRow row = rows.get(index);
        LogRow next = rows.get(index + 1);
        return row.timeS() - earlier.timeS() > JITTER_PERIODS * periodS
                && next.sequence() > row.sequence()
                && next.sequence() <= newest.sequence();
    }

    /** A mean over the ordinary steps, in which the jitter of neighbours cancels. */
    private double periodS() {
        int[] forward =
                IntStream.range(1, rows.size()).filter(index -> step(index) > 0).toArray();
        long longest = Math.max(
                SMALL_STEP, Arrays.stream(forward).mapToLong(this::step).min().orElse(0));
        double medianS = median(Arrays.stream(forward)
                .filter(index -> step(index) <= longest && stepS(index) > 0)
                .mapToDouble(index -> stepS(index) / (double) step(index)));
        int[] ordinary = IntStream.range(1, rows.size())
                .filter(index -> Math.abs(step(index)) <= longest
                        && (isIrregular || stepS(index) <= medianS * (double) (Math.max(0, step(index)) + 10)))
                .filter(index -> step(index) >= -JITTER_PERIODS)
                .toArray();
        double meanS = Arrays.stream(ordinary).mapToDouble(this::stepS).sum()
                / (double) Arrays.stream(ordinary).mapToLong(this::step).sum();
        return meanS > 0 && Double.isFinite(meanS) ? meanS : medianS;
    }

    /** From the row before, across the wrap if that makes it small. */
    private long step(int index) {
        long difference = rows.get(index).sequence() - rows.get(index - 1).sequence();
        long across = wraps.length == 0 ? difference : difference - Long.signum(difference) * wraps[0];
        return Math.abs(across) <= SMALL_STEP && Math.abs(across) < Math.abs(difference) ? across : difference;
    }

    private double stepS(int index) {
        return rows.get(index).timeS() - rows.get(index - 1).timeS();
    }
}
