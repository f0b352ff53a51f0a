package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.Waves;

class FadingTest {
    private static final int SAMPLES = 100_000;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"m: 1 | 1", "m: 0.5 | 0.5", "m: 3 | 3", "m: 3, beyond: [{distance: 80 m, m: 0.75}] | 0.75"})
    void nakagamiIsGammaOfUnitMean(String keys, double shape) {
        double distance = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(
                        new GammaDistribution(shape, 1 / shape), gains("model: nakagami, " + keys, 0.1));

        assertThat(distance).isLessThan(1.95 / Math.sqrt(SAMPLES));
    }

    @Test
    void ricianHasTheVarianceOfItsFactor() {
        double[] gains = gains("model: rician, k: 6 dB", 0.1);
        double k = Math.pow(10, 0.6);
        // With N paths the scattered power's own variance is 1 - 1/N.
        double variance = (2 * k + 1 - 1 / 32.0) / ((k + 1) * (k + 1));

        assertThat(StatUtils.mean(gains)).isCloseTo(1, within(4 * Math.sqrt(variance / SAMPLES)));
        assertThat(StatUtils.variance(gains)).isCloseTo(variance, within(4 * variance * Math.sqrt(3.0 / SAMPLES)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 6})
    void rayleighPowerDecorrelatesAsBesselSquared(int tenthsOfAWavelength) {
        double[] centred = Arrays.stream(
                        gains("model: rayleigh, paths: 128", 0.1 * Waves.wavelengthM(Bench.FREQUENCY_HZ) / 20))
                .map(gain -> gain - 1)
                .toArray();
        double j0 = BesselJ.value(0, 2 * Math.PI * tenthsOfAWavelength / 10);
        double wavelengthsDriven = SAMPLES / 10.0;

        assertThat(Bench.meanProduct(centred, centred, tenthsOfAWavelength) / Bench.meanProduct(centred, centred, 0))
                .isCloseTo(j0 * j0, within(4 / Math.sqrt(wavelengthsDriven)));
    }

    private static double[] gains(String fading, double stepS) {
        var bench = new Bench("shadowing: none, fading: {" + fading + "}");
        bench.car("b", 100, 0, 20);
        return bench.series(bench.car("a", 0, 0, 20), stepS, SAMPLES, links -> Decibels.toRatio(links.fadingDb(0)));
    }
}
