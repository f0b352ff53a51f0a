package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import roadwave.engine.internal.Time;

/**
 * A distribution of durations, fed either with samples or with stretches of a sawtooth.
 *
 * <p>It has {@link DecadeBins} of milliseconds. A stretch is entered at its two ends alone, so it
 * costs the same however many bins it spans, and the weight of every bin is exact.
 */
public final class AgeHistogram {
    private static final int SPARE_BINS = 50;

    /** Up to 63 years. */
    private static final long[] EDGES_NS = IntStream.rangeClosed(0, DecadeBins.binOf(2_000_000_000_000L))
            .mapToLong(AgeHistogram::edgeNs)
            .toArray();

    /** For the usual ages, whose decade the processor could not predict. */
    private static final int[] BINS_BY_MS =
            IntStream.range(0, 2000).map(DecadeBins::binOf).toArray();

    /** Per bin: how many stretches end in it less how many start there, and the same sum over their ages in ns. */
    private double[] ends = new double[0];

    private double[] samples = new double[0];
    private double weightedSumNs;
    private long leastNs = Long.MAX_VALUE;
    private long mostNs;

    /** Adds the time during which {@code count} ages grew from one value to another. */
    void addStretches(long fromNs, long toNs, int count) {
        int first = binOf(fromNs);
        int last = binOf(toNs);
        if (2 * last >= ends.length) {
            ends = Arrays.copyOf(ends, 2 * (last + SPARE_BINS));
        }
        double weight = count;
        ends[2 * last] += weight;
        ends[2 * last + 1] += weight * (double) (toNs - EDGES_NS[last]);
        ends[2 * first] -= weight;
        ends[2 * first + 1] -= weight * (double) (fromNs - EDGES_NS[first]);
        weightedSumNs += weight * ((double) (toNs - fromNs) * (double) (toNs + fromNs) * (0.5 / Time.SECOND_NS));
        extend(fromNs, toNs);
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
        long ageMs = ageNs / Time.MILLISECOND_NS;
        return ageMs < BINS_BY_MS.length ? BINS_BY_MS[(int) ageMs] : DecadeBins.binOf(ageMs);
    }

    private static long edgeNs(int bin) {
        return DecadeBins.edge(bin) * Time.MILLISECOND_NS;
    }
}
