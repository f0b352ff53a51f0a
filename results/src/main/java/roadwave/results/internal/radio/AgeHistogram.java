package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.Arrays;
import roadwave.engine.internal.Time;

/**
 * A distribution of durations, fed either with samples or with stretches of a sawtooth.
 *
 * <p>Bins are 1 ms wide up to 200 ms, 10 ms up to 2 s, and so on. A stretch is entered at its two ends alone, so it
 * costs the same however many bins it spans, and the weight of every bin is exact.
 */
public final class AgeHistogram {
    private static final int FIRST_DECADE_BINS = 200;
    private static final int LATER_DECADE_BINS = 180;
    private static final int SPARE_BINS = 50;

    /** Per bin: how many stretches end in it less how many start there, and the same sum over their ages in ns. */
    private double[] ends = new double[0];

    private double[] samples = new double[0];
    private double weightedSumNs;
    private long leastNs = Long.MAX_VALUE;
    private long mostNs;

    /** The time during which an age grew from one value to another, with its two ends placed in their bins. */
    static final class Stretch {
        long fromNs;
        long toNs;
        private int first;
        private int last;
        private double intoFirstNs;
        private double intoLastNs;
        private double integralNsS;

        Stretch set(long fromAgeNs, long toAgeNs) {
            fromNs = fromAgeNs;
            toNs = toAgeNs;
            first = binOf(fromNs);
            last = binOf(toNs);
            intoFirstNs = (double) (fromNs - edgeNs(first));
            intoLastNs = (double) (toNs - edgeNs(last));
            integralNsS = (double) (toNs - fromNs) * (toNs + fromNs) * (0.5 / Time.SECOND_NS);
            return this;
        }
    }

    void add(Stretch stretch, int count) {
        if (2 * stretch.last >= ends.length) {
            ends = Arrays.copyOf(ends, 2 * (stretch.last + SPARE_BINS));
        }
        ends[2 * stretch.last] += count;
        ends[2 * stretch.last + 1] += count * stretch.intoLastNs;
        ends[2 * stretch.first] -= count;
        ends[2 * stretch.first + 1] -= count * stretch.intoFirstNs;
        weightedSumNs += count * stretch.integralNsS;
        extend(stretch.fromNs, stretch.toNs);
    }

    public void addSamples(long valueNs, int count) {
        int bin = binOf(valueNs);
        if (bin >= samples.length) {
            samples = Arrays.copyOf(samples, bin + SPARE_BINS);
        }
        samples[bin] += count;
        weightedSumNs += (double) valueNs * count;
        extend(valueNs, valueNs);
    }

    /** Takes in another histogram of stretches. */
    void addAll(AgeHistogram other) {
        ends = Arrays.copyOf(ends, Math.max(ends.length, other.ends.length));
        for (int i = 0; i < other.ends.length; i++) {
            ends[i] += other.ends[i];
        }
        weightedSumNs += other.weightedSumNs;
        extend(other.leastNs, other.mostNs);
    }

    /** Weights are seconds for stretches and counts for samples. */
    public AgeDistribution distribution() {
        double[] weights = Arrays.copyOf(samples, Math.max(samples.length, ends.length / 2));
        double passingThrough = 0;
        for (int bin = ends.length / 2 - 1; bin >= 0; bin--) {
            weights[bin] += (ends[2 * bin + 1] + passingThrough * (edgeNs(bin + 1) - edgeNs(bin))) / Time.SECOND_NS;
            passingThrough += ends[2 * bin];
        }
        var bins = new ArrayList<AgeDistribution.Bin>();
        for (int bin = 0; bin < weights.length; bin++) {
            if (weights[bin] > 0) {
                bins.add(new AgeDistribution.Bin(edgeNs(bin), edgeNs(bin + 1), weights[bin]));
            }
        }
        return new AgeDistribution(bins, weightedSumNs / Time.SECOND_NS, leastNs, mostNs);
    }

    private void extend(long lowNs, long highNs) {
        leastNs = Math.min(leastNs, lowNs);
        mostNs = Math.max(mostNs, highNs);
    }

    private static int binOf(long ageNs) {
        long steps = ageNs / Time.MILLISECOND_NS;
        int offset = 0;
        while (steps >= FIRST_DECADE_BINS) {
            steps /= 10;
            offset += LATER_DECADE_BINS;
        }
        return offset + (int) steps;
    }

    private static long edgeNs(int bin) {
        long stepNs = Time.MILLISECOND_NS;
        int steps = bin;
        while (steps >= FIRST_DECADE_BINS) {
            steps -= LATER_DECADE_BINS;
            stepNs *= 10;
        }
        return steps * stepNs;
    }
}
