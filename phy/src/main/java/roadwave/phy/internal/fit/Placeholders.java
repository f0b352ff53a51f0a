package roadwave.phy.internal.fit;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the numbers that a logger writes for a lost sample, such as 0, -128 or its noise floor. Such a number is the
 * highest or lowest, comes at any distance, and stands apart from the rest or piles up.
 */
final class Placeholders {
    /** With fewer different levels there is no telling what stands apart. */
    private static final int LEVELS_KEPT = 10;

    private static final double APART_DB = 10;
    private static final double FAR_APART_DB = 40;
    private static final double LEAST_DISTANCE_RATIO = 1.2;
    private static final int PILE = 8;

    // The distances at which each of the extreme levels was logged, from the outside in.
    private final NavigableMap<Double, DoubleSummaryStatistics> weakest = new TreeMap<>();
    private final NavigableMap<Double, DoubleSummaryStatistics> strongest = new TreeMap<>(Comparator.reverseOrder());
    private final Set<Double> found = new HashSet<>();

    /** A level is a power, or a loss with its sign turned. */
    void observe(double levelDb, double distanceM) {
        keep(weakest, levelDb + 0.0, distanceM);
        keep(strongest, levelDb + 0.0, distanceM);
    }

    /** Judges what has been observed, and says whether there is any. */
    boolean identify() {
        if (weakest.size() == LEVELS_KEPT) {
            judge(weakest, true);
            judge(strongest, Objects.requireNonNull(strongest.firstKey()) == 0);
        }
        return !found.isEmpty();
    }

    boolean contains(double levelDb) {
        return !found.isEmpty() && found.contains(levelDb + 0.0);
    }

    /** A pile at the strong end may be a receiver that saturates. */
    private void judge(NavigableMap<Double, DoubleSummaryStatistics> levels, boolean mayPile) {
        Map.Entry<Double, DoubleSummaryStatistics> outer = Objects.requireNonNull(levels.pollFirstEntry());
        DoubleSummaryStatistics distancesM = outer.getValue();
        double gapDb = Math.abs(outer.getKey() - levels.firstKey());
        long mostOfOthers = levels.values().stream()
                .mapToLong(DoubleSummaryStatistics::getCount)
                .max()
                .orElseThrow();
        boolean isAnywhere = distancesM.getMax() > LEAST_DISTANCE_RATIO * distancesM.getMin();
        boolean piles = mayPile && distancesM.getCount() > Math.max(PILE, 3 * mostOfOthers);
        if ((isAnywhere && (gapDb >= APART_DB || piles)) || gapDb >= (outer.getKey() == 0 ? APART_DB : FAR_APART_DB)) {
            found.add(outer.getKey());
        }
    }

    private static void keep(NavigableMap<Double, DoubleSummaryStatistics> levels, double levelDb, double distanceM) {
        if (levels.size() < LEVELS_KEPT || levels.ceilingKey(levelDb) != null) {
            levels.computeIfAbsent(levelDb, unused -> new DoubleSummaryStatistics())
                    .accept(distanceM);
        }
        if (levels.size() > LEVELS_KEPT) {
            levels.pollLastEntry();
        }
    }
}
