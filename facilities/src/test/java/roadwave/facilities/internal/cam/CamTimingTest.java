package roadwave.facilities.internal.cam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.facilities.internal.Stations;

class CamTimingTest {
    @Test
    void eachCamFallsEvenlyWithinHalfTheJitterOfItsInstant() {
        double[] timesS = Stations.of("duration: 100 s\ncam: {phase: 20 ms}").generatedS("v0");
        double[] offsetsS = IntStream.range(0, timesS.length)
                .mapToDouble(cam -> timesS[cam] - 0.02 - 0.1 * cam)
                .toArray();

        assertThat(offsetsS).hasSize(1000).containsOnly(new double[] {0}, within(0.5e-3));
        assertThat(new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovTest(new UniformRealDistribution(-0.5e-3, 0.5e-3), offsetsS))
                .isGreaterThan(0.001);
    }

    @ParameterizedTest
    @CsvSource({"'{rate: 10 Hz}', reactive, 10", "etsi, reactive, 10", "'{rate: 5 kHz, size: 1 B}', none, 5000"})
    void jitterCostsNoCams(String cam, String dcc, int perSecond) {
        Stations run = Stations.of("duration: 3 s\nwarmup: 1 s\ncars: 1\nspeed: 41 m/s", "cam=" + cam, "dcc=" + dcc);

        assertThat(run.cams().size()).isCloseTo(2 * perSecond, within(1));
    }

    @ParameterizedTest
    @CsvSource({"0, 1.0", "15, 0.3", "25, 0.2", "30, 0.2", "40, 0.2", "41, 0.1"})
    void etsiIntervalsFollowTheSpeed(int speedMps, double intervalS) {
        double[] timesS = Stations.of("duration: 20 s\ncam: etsi\nspeed: " + speedMps + " m/s")
                .generatedS("v0");
        DoubleSummaryStatistics intervalsS = IntStream.range(1, timesS.length)
                .mapToDouble(cam -> timesS[cam] - timesS[cam - 1])
                .summaryStatistics();

        assertThat(intervalsS.getAverage()).isCloseTo(intervalS, within(1e-4));
        assertThat(intervalsS.getMax()).isCloseTo(intervalS, within(1e-3));
    }

    @Test
    void camSizesFollowTheirWeights() {
        Stations run =
                Stations.of("duration: 1000 s\ncars: 1\ncam: {sizes: [{size: 162 B, weight: 3}, {size: 344 B}]}");

        // 312 us and 560 us on air.
        assertThat(run.busyRatio() / 10).isCloseTo(0.75 * 312e-6 + 0.25 * 560e-6, within(4 * 107e-6 / 100));
    }
}
