package roadwave.wideband.internal.analyse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * For each window, the unbroken run of windows around it whose scattering functions are collinear with its own, aᵀb/(|a||b|),
 * above each of the {@link #THRESHOLDS}.
 */
public final class Stationarity {
    public static final List<Double> THRESHOLDS = List.of(0.9, 0.7);

    /** Of the earlier windows that are kept, in all. */
    private static final int MOST_KEPT_BINS = 1 << 23;

    private static final int MOST_KEPT_WINDOWS = 100;

    /** Of unit length, the newest first. */
    private final Deque<float[]> kept = new ArrayDeque<>();

    /** By window, then threshold. */
    private final List<Run[]> runs = new ArrayList<>();

    private int reach;

    /** From one window to another, both included. */
    public record Run(int first, int last) {}

    void add(double[][] powers) {
        float[] newest = unit(powers);
        int window = runs.size();
        reach = Math.max(1, Math.min(MOST_KEPT_WINDOWS, MOST_KEPT_BINS / newest.length));
        Run[] own = new Run[THRESHOLDS.size()];
        Arrays.fill(own, new Run(window, window));
        int earlier = window - 1;
        for (float[] other : kept) {
            compare(own, runs.get(earlier), earlier--, window, () -> dot(newest, other));
        }
        runs.add(own);
        kept.addFirst(newest);
        if (kept.size() > reach) {
            kept.removeLast();
        }
    }

    public Run run(int window, int threshold) {
        return runs.get(window)[threshold];
    }

    /** Whether a run may be longer than it shows: it meets an end of the recording, or of the windows that are compared. */
    public boolean isCut(int window, int threshold) {
        Run run = run(window, threshold);
        return run.first() <= Math.max(0, window - reach) || run.last() >= Math.min(runs.size() - 1, window + reach);
    }

    /** The last threshold is the lowest, and so its runs are the last to break. */
    private static void compare(Run[] newer, Run[] older, int earlier, int window, DoubleSupplier collinearity) {
        int lowest = THRESHOLDS.size() - 1;
        if (newer[lowest].first() != earlier + 1 && older[lowest].last() != window - 1) {
            return;
        }
        double value = collinearity.getAsDouble();
        for (int threshold = 0; threshold <= lowest; threshold++) {
            if (value > THRESHOLDS.get(threshold) && newer[threshold].first() == earlier + 1) {
                newer[threshold] = new Run(earlier, window);
            }
            if (value > THRESHOLDS.get(threshold) && older[threshold].last() == window - 1) {
                older[threshold] = new Run(older[threshold].first(), window);
            }
        }
    }

    private static float[] unit(double[][] powers) {
        double norm = Math.sqrt(Arrays.stream(powers)
                .flatMapToDouble(Arrays::stream)
                .map(power -> power * power)
                .sum());
        float[] unit = new float[powers.length * powers[0].length];
        int place = 0;
        for (double[] row : powers) {
            for (double power : row) {
                unit[place++] = (float) (power / norm);
            }
        }
        return unit;
    }

    private static double dot(float[] one, float[] other) {
        double sum = 0;
        for (int place = 0; place < one.length; place++) {
            sum += (double) one[place] * other[place];
        }
        return sum;
    }
}
