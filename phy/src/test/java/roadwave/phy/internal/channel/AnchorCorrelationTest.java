package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.engine.internal.Keys;

class AnchorCorrelationTest {
    @Test
    void threeImpossiblePairsAreRepairedToAHalf() {
        double[][] repaired = repaired(new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}});

        assertThat(repaired[0]).containsExactly(new double[] {1, 0.5, 0.5}, within(1e-9));
        assertThat(repaired[1]).containsExactly(new double[] {0.5, 1, -0.5}, within(1e-9));
    }

    /** The expected figures are from an independent calculation, to two digits. */
    @ParameterizedTest
    @CsvSource({"false, 0.084, 0.37, 0.065, 0.26", "true, 0.32, 0.37, 0.25, 0.24"})
    void twelveAnchorsHaveTheExpectedPairs(
            boolean obstructed, double drawnMean, double drawnSd, double mean, double sd) {
        var before = new SummaryStatistics();
        var after = new SummaryStatistics();
        long[] keys = LongStream.rangeClosed(1, 12).map(Keys::mix).toArray();
        for (int hall = 0; hall < 500; hall++) {
            double[][] drawn = AnchorCorrelation.draw(keys, obstructed, Keys.combine(1, hall));
            double[][] repaired = repaired(drawn);
            for (int row = 0; row < keys.length; row++) {
                assertThat(repaired[row][row]).isCloseTo(1, within(1e-9));
                for (int column = 0; column < row; column++) {
                    before.addValue(drawn[row][column]);
                    after.addValue(repaired[row][column]);
                }
            }
        }
        double tolerance = 0.005 + 4 * drawnSd / Math.sqrt((double) before.getN());

        assertThat(new double[] {
                    before.getMean(), before.getStandardDeviation(), after.getMean(), after.getStandardDeviation()
                })
                .containsExactly(new double[] {drawnMean, drawnSd, mean, sd}, within(tolerance));
    }

    private static double[][] repaired(double[][] drawn) {
        return MatrixUtils.createRealMatrix(AnchorCorrelation.repairedRoot(drawn))
                .power(2)
                .getData();
    }
}
