package roadwave.wideband.internal.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Covariances;
import roadwave.wideband.internal.file.Point;

/** The parts of the hall's model, against their closed forms and an independent calculation. */
class ChannelPartsTest {
    private static final HallSettings HALL = Binder.parse("{}", HallSettings.class);

    @Test
    void thePathGainAtTenMetresAndNearBy() {
        assertThat(HALL.los().pathGainDb(10)).isCloseTo(-52.84, within(1e-9));
        assertThat(HALL.olos().pathGainDb(10)).isCloseTo(-58.28, within(1e-9));
        assertThat(HALL.los().pathGainDb(1)).isEqualTo(HALL.los().pathGainDb(3.7));
    }

    @Test
    void threeAnchorsThatCannotBeSoCorrelatedAreRepaired() {
        RealMatrix repaired = Covariances.repair(
                MatrixUtils.createRealMatrix(new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}}));
        RealMatrix root = Covariances.root(repaired);

        assertThat(repaired.getRow(1)).containsExactly(new double[] {0.5, 1, -0.5}, within(1e-9));
        assertThat(root.multiply(root).subtract(repaired).getNorm()).isLessThan(1e-9);
    }

    /** The mean of 66,000 pairs is good to 0.0015, and the expected values have two digits. */
    @ParameterizedTest
    @CsvSource({"false, 0.065, 0.26", "true, 0.25, 0.24"})
    void theRepairWeakensTheCorrelation(boolean obstructed, double mean, double deviation) {
        var random = new RandomStream(1);
        var pairs = new SummaryStatistics();
        for (int hall = 0; hall < 1000; hall++) {
            RealMatrix repaired =
                    Covariances.repair(Mixing.drawPairs(12, obstructed ? HALL.olos() : HALL.los(), random));
            IntStream.range(1, 12)
                    .forEach(row -> Arrays.stream(repaired.getRow(row), 0, row).forEach(pairs::addValue));
        }

        assertThat(pairs.getMean()).isCloseTo(mean, within(0.01));
        assertThat(pairs.getStandardDeviation()).isCloseTo(deviation, within(0.01));
    }

    /** The vehicle shuttles at one distance from all anchors. The rates of 100 anchors have a mean of 0.13 ± 0.0052 per metre. */
    @Test
    void statesLastAndShadowingDecorrelatesWithTheDistanceDriven() {
        List<Point> way = IntStream.range(0, 4000)
                .mapToObj(step -> new Point(10, step % 2 == 0 ? 0.25 : -0.25, 0))
                .toList();
        var changing = new LargeScale(
                HALL, Collections.nCopies(100, new Point(0, 0, 0)), way.subList(0, 1000), new RandomStreams(1));
        long flips = changing.obstructed.stream()
                .mapToLong(states -> IntStream.range(1, 1000)
                        .filter(step -> states.get(step) != states.get(step - 1))
                        .count())
                .sum();
        var clear = new LargeScale(
                Binder.parse("{states: los}", HallSettings.class),
                List.of(new Point(0, 0, 0)),
                way,
                new RandomStreams(1));
        double[] levelsDb =
                Arrays.stream(clear.gains[0]).map(gain -> 10 * Math.log10(gain)).toArray();

        // A step of 0.5 m misses 7 % of the changes, which come in pairs.
        assertThat(flips / (100 * 999 * 0.5)).isCloseTo(0.93 / 7.7, within(3 * 0.0052));
        assertThat(new DescriptiveStatistics(levelsDb).getStandardDeviation()).isCloseTo(2.13, withinPercentage(6));
        assertThat(new PearsonsCorrelation()
                        .correlation(Arrays.copyOf(levelsDb, 3999), Arrays.copyOfRange(levelsDb, 1, 4000)))
                .isCloseTo(Math.exp(-0.815 * 0.5), within(0.04));
    }

    @Test
    void theSymbolHasNoCyclicEchoAndPeaksLittleAboveItsMean() {
        double[] symbol = Probe.zadoffChu(449);
        double[] spectrum = symbol.clone();
        new DoubleFFT_1D(449).complexForward(spectrum);
        double[] samples = new double[2 * 512];
        for (int tone = 0; tone < 449; tone++) {
            System.arraycopy(symbol, 2 * tone, samples, 2 * Math.floorMod(tone - 224, 512), tone == 224 ? 0 : 2);
        }
        new DoubleFFT_1D(512).complexInverse(samples, false);

        // A flat spectrum is an autocorrelation that is 0 off its peak.
        assertThat(powers(spectrum).getMin()).isCloseTo(449, within(1e-6));
        assertThat(10 * Math.log10(powers(samples).getMax() / powers(samples).getAverage()))
                .isCloseTo(2.70, within(0.005));
    }

    private static DoubleSummaryStatistics powers(double[] values) {
        return IntStream.range(0, values.length / 2)
                .mapToDouble(index -> Math.pow(Math.hypot(values[2 * index], values[2 * index + 1]), 2))
                .summaryStatistics();
    }
}
