package roadwave.phy.internal.medium;

import java.util.Arrays;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.channel.Signals;

/**
 * The power at every radio, by slot. Each frame adds to hundreds of these and takes from them again, and only the few that
 * may have passed a threshold are looked at further.
 */
final class Levels {
    private static final int TOTAL = 0;
    private static final int PEAK = 1;
    private static final int STRIDE = 2;

    private final double lowMw;
    private final double highMw;
    private double[] levelsMw = new double[0];
    private int[] crossed = new int[0];

    /** Every threshold of interest lies from {@code lowMw} to {@code highMw}. */
    Levels(double lowMw, double highMw) {
        this.lowMw = lowMw;
        this.highMw = highMw;
    }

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

    /** Returns how many radios may have passed a threshold; {@link #crossed} names them. */
    int add(Signals signals) {
        double[] all = levelsMw;
        int found = 0;
        for (int signal = 0; signal < signals.count; signal++) {
            int slot = signals.slots[signal];
            int own = STRIDE * slot;
            double beforeMw = all[own + TOTAL];
            double afterMw = beforeMw + signals.powersMw[signal];
            all[own + TOTAL] = afterMw;
            all[own + PEAK] = Math.max(all[own + PEAK], afterMw);
            crossed[found] = slot;
            found += spansThreshold(beforeMw, afterMw);
        }
        return found;
    }

    /** As {@link #add}. */
    int remove(Signals signals) {
        double[] all = levelsMw;
        int found = 0;
        for (int signal = 0; signal < signals.count; signal++) {
            int slot = signals.slots[signal];
            int own = STRIDE * slot;
            double beforeMw = all[own + TOTAL];
            double afterMw = beforeMw - signals.powersMw[signal];
            all[own + TOTAL] = afterMw;
            crossed[found] = slot;
            found += spansThreshold(afterMw, beforeMw);
        }
        return found;
    }

    int crossed(int index) {
        return crossed[index];
    }

    /** 1 or 0, by the sign of a product: comparisons would often be mispredicted. */
    private int spansThreshold(double lesserMw, double greaterMw) {
        return FastMath.isUnder((lesserMw - highMw) * (greaterMw - lowMw), 0);
    }
}
