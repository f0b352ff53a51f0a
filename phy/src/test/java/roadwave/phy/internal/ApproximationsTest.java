package roadwave.phy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import roadwave.engine.internal.Keys;

class ApproximationsTest {
    @Test
    void fastFunctionsStayWithinTheirBounds() {
        new SplittableRandom(1).doubles(100_000, -700, 700).forEach(x -> {
            assertThat(FastMath.exp(x) / Math.exp(x)).isCloseTo(1, within(1e-12));
            assertThat(FastMath.sinOfTurns(x)).isCloseTo(Math.sin(2 * Math.PI * x), within(1e-6));
        });
    }

    @Test
    void aTableFallsBackWhereItCannotFit() {
        DoubleUnaryOperator kinked = x -> 1 + Math.abs(Math.sin(300 * x));
        var table = new TabulatedCurve(kinked, new TabulatedCurve.Layout(1, 16, 6, 1e-4, 0));

        new SplittableRandom(2)
                .doubles(100_000, 0.5, 20)
                .forEach(x -> assertThat(table.at(x) / kinked.applyAsDouble(x)).isCloseTo(1, within(5e-4)));
    }

    @Test
    void keyedDrawsFollowTheirDistributions() {
        long[] keys = LongStream.range(0, 200_000).map(Keys::mix).toArray();
        double[] normals = LongStream.of(keys).mapToDouble(KeyedDraws::normal).toArray();
        double[] exponentials =
                LongStream.of(keys).mapToDouble(KeyedDraws::exponential).toArray();
        double criticalAtOnePerMille = 1.95 / Math.sqrt(keys.length);

        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), normals))
                .isLessThan(criticalAtOnePerMille);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new ExponentialDistribution(1), exponentials))
                .isLessThan(criticalAtOnePerMille);
        // Both come from the same probabilities, so each checks the other's table.
        for (int key = 0; key < keys.length; key++) {
            assertThat(Math.exp(-exponentials[key]))
                    .isCloseTo(Erf.erfc(Math.abs(normals[key]) / Math.sqrt(2)), within(1e-4));
        }
    }
}
