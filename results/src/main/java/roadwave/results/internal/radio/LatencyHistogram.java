package roadwave.results.internal.radio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import roadwave.engine.internal.Time;

/** Samples in {@link DecadeBins} of microseconds, since most latencies of 802.11 would share an age's first bin. */
final class LatencyHistogram {
    private long[] counts = {};
    private double sumNs;
    private long leastNs = Long.MAX_VALUE;
    private long mostNs;

    void addSamples(long latencyNs, int count) {
        int bin = DecadeBins.binOf(latencyNs / Time.MICROSECOND_NS);
        if (bin >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * bin + 1);
        }
        counts[bin] += count;
        sumNs += (double) latencyNs * count;
        leastNs = Math.min(leastNs, latencyNs);
        mostNs = Math.max(mostNs, latencyNs);
    }

    AgeDistribution distribution() {
        List<AgeDistribution.Bin> bins = IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> new AgeDistribution.Bin(edgeNs(bin), edgeNs(bin + 1), (double) counts[bin]))
                .toList();
        return new AgeDistribution(bins, sumNs / Time.SECOND_NS, leastNs, mostNs);
    }

    private static long edgeNs(int bin) {
        return DecadeBins.edge(bin) * Time.MICROSECOND_NS;
    }
}
