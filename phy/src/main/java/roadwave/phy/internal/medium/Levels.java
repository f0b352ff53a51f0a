package roadwave.phy.internal.medium;

import java.util.Arrays;

/**
 * The power at every radio, by slot. Each frame adds to hundreds of these and takes from them again, so they share one
 * array, and a radio is only called when its level crosses a mark that it has set.
 */
final class Levels {
    private static final int TOTAL = 0;
    private static final int PEAK = 1;
    private static final int RISE_MARK = 2;
    private static final int FALL_MARK = 3;
    private static final int STRIDE = 4;

    private double[] levelsMw = new double[0];
    private int[] crossed = new int[0];

    void reset(int slot) {
        if (slot >= crossed.length) {
            crossed = new int[2 * slot + 2];
            levelsMw = Arrays.copyOf(levelsMw, STRIDE * crossed.length);
        }
        Arrays.fill(levelsMw, STRIDE * slot, STRIDE * (slot + 1), 0);
    }

    double totalMw(int slot) {
        return levelsMw[STRIDE * slot + TOTAL];
    }

    /** The highest total since {@link #restartPeak}. */
    double peakMw(int slot) {
        return levelsMw[STRIDE * slot + PEAK];
    }

    void restartPeak(int slot) {
        levelsMw[STRIDE * slot + PEAK] = totalMw(slot);
    }

    void mark(int slot, double riseMw, double fallMw) {
        levelsMw[STRIDE * slot + RISE_MARK] = riseMw;
        levelsMw[STRIDE * slot + FALL_MARK] = fallMw;
    }

    /** Returns how many radios have reached their mark; {@link #crossed} names them. */
    int add(int[] slots, double[] powersMw, int count) {
        double[] all = levelsMw;
        int found = 0;
        for (int signal = 0; signal < count; signal++) {
            int own = STRIDE * slots[signal];
            double totalMw = all[own + TOTAL] + powersMw[signal];
            all[own + TOTAL] = totalMw;
            all[own + PEAK] = Math.max(all[own + PEAK], totalMw);
            if (totalMw >= all[own + RISE_MARK]) {
                crossed[found++] = slots[signal];
            }
        }
        return found;
    }

    /** Returns how many radios have fallen under their mark. */
    int remove(int[] slots, double[] powersMw, int count) {
        double[] all = levelsMw;
        int found = 0;
        for (int signal = 0; signal < count; signal++) {
            int own = STRIDE * slots[signal];
            double totalMw = all[own + TOTAL] - powersMw[signal];
            all[own + TOTAL] = totalMw;
            if (totalMw < all[own + FALL_MARK]) {
                crossed[found++] = slots[signal];
            }
        }
        return found;
    }

    int crossed(int index) {
        return crossed[index];
    }
}
