package roadwave.results.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatencyHistogramTest {
    /** The outliers keep the least and largest sample from pinning the median down. */
    @ParameterizedTest
    @CsvSource({"632000, 1e-5", "50400000, 1e-3"})
    void aQuantileIsRightToItsBin(long latencyNs, double binS) {
        var histogram = new LatencyHistogram();
        histogram.addSamples(1, 1);
        histogram.addSamples(latencyNs, 98);
        histogram.addSamples(10 * latencyNs, 1);

        AgeDistribution latencies = histogram.distribution();
        assertThat(latencies.quantileS(0.5)).isCloseTo(latencyNs * 1e-9, within(binS));
        assertThat(latencies.meanS()).isCloseTo((1 + 108 * latencyNs) * 1e-11, within(1e-15));
    }
}
