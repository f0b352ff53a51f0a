package roadwave.sumo.internal.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import roadwave.engine.internal.Time;

/**
 * How long each vehicle may go without a sample and still be there. In SUMO's output one that is not listed has gone,
 * but a logger has its own clock, and drops the odd sample.
 */
final class Gaps {
    private static final double USUAL_INTERVALS = 5;
    private static final long ALWAYS_BRIDGED_NS = 5 * Time.SECOND_NS;

    private final Map<String, Rhythm> rhythms = new HashMap<>();
    private long steps;

    /** One vehicle's intervals. Their geometric mean is the usual one, which a long absence hardly moves. */
    private static final class Rhythm {
        long lastNs;
        long lastStep;
        int intervals;
        int skipping;
        double logSum;
        long longestNs;
    }

    void add(Step step) {
        steps++;
        step.samples().keySet().forEach(id -> add(id, step.timeNs()));
        step.persons().keySet().forEach(id -> add(id, step.timeNs()));
    }

    /** Whether some vehicle is ever missing from a step between two of its samples. */
    boolean hasAny() {
        return rhythms.values().stream().anyMatch(rhythm -> rhythm.skipping > 0);
    }

    /** Whether vehicles are, as a rule, not listed at each other's times; or unless {@code isOneClockExpected}, any is. */
    boolean showOwnClocks(boolean isOneClockExpected) {
        return rhythms.values().stream()
                                .mapToLong(rhythm -> 2L * rhythm.skipping - rhythm.intervals)
                                .sum()
                        > 0
                || (!isOneClockExpected
                        && rhythms.values().stream()
                                .anyMatch(rhythm -> rhythm.skipping > 1 && 2 * rhythm.skipping > rhythm.intervals));
    }

    /** The longest of a vehicle's intervals that may be bridged, which is how far a reader must look ahead. */
    long longestBridgedNs(String id, OptionalLong givenNs) {
        Rhythm rhythm = rhythms.get(id);
        if (rhythm == null || rhythm.intervals == 0) {
            return 0;
        }
        long usualLimitNs = Math.round(USUAL_INTERVALS * StrictMath.exp(rhythm.logSum / rhythm.intervals));
        return Math.min(rhythm.longestNs, givenNs.orElse(Math.max(ALWAYS_BRIDGED_NS, usualLimitNs)));
    }

    private void add(String id, long timeNs) {
        Rhythm rhythm = rhythms.computeIfAbsent(id, unused -> new Rhythm());
        if (rhythm.lastStep > 0 && timeNs > rhythm.lastNs) {
            rhythm.intervals++;
            rhythm.skipping += rhythm.lastStep + 1 < steps ? 1 : 0;
            rhythm.logSum += StrictMath.log((double) (timeNs - rhythm.lastNs));
            rhythm.longestNs = Math.max(rhythm.longestNs, timeNs - rhythm.lastNs);
        }
        rhythm.lastNs = timeNs;
        rhythm.lastStep = steps;
    }
}
