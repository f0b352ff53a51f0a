package roadwave.wideband.internal.locate;

import java.util.Arrays;

/** The energy Σ|H|² in one anchor's sliding window, and how much of it is noise. */
final class Energies {
    /** A second difference has this many times the power of white noise, and little of a channel that changes slowly. */
    private static final double NOISE_GAIN = 6;

    /** Whatever the noise seems to be, so that its scatter cannot pass for a signal. */
    private static final double LEAST_SIGNAL_SHARE = 0.02;

    // By snapshot, as a ring.
    private final double[] totals;
    private final double[] overTime;
    private final double[] overTones;

    private float[] last;
    private float[] beforeLast;
    private int added;

    Energies(int window, int tones) {
        totals = new double[window];
        overTime = new double[window];
        overTones = new double[window];
        last = new float[2 * tones];
        beforeLast = last;
    }

    /** It keeps the array. */
    void add(float[] samples) {
        int own = added++ % totals.length;
        totals[own] = 0;
        overTime[own] = 0;
        overTones[own] = 0;
        for (int place = 0; place < samples.length; place++) {
            double inTime = (double) samples[place] - 2.0 * last[place] + beforeLast[place];
            double inTones = place < 4 ? 0 : (double) samples[place] - 2.0 * samples[place - 2] + samples[place - 4];
            totals[own] += (double) samples[place] * samples[place];
            overTime[own] += inTime * inTime;
            overTones[own] += inTones * inTones;
        }
        beforeLast = last;
        last = samples;
    }

    double total() {
        return Arrays.stream(totals).sum();
    }

    double signal() {
        double noise =
                Math.min(Arrays.stream(overTime).sum(), Arrays.stream(overTones).sum()) / NOISE_GAIN;
        return Math.max(total() - noise, LEAST_SIGNAL_SHARE * total());
    }
}
