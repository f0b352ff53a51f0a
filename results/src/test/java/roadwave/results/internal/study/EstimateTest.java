package roadwave.results.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
    @Test
    void usesStudentsTAndLeavesOutRunsWithoutData() {
        assertThat(Estimate.of(DoubleStream.of(1, 2, Double.NaN, 3)).halfWidth())
                .isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
        assertThat(Estimate.of(DoubleStream.of(1)).halfWidth()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 30})
    void coversAKnownMeanNineteenTimesInTwenty(int repetitions) {
        var random = new Random(repetitions);
        int studies = 4000;
        long covering = Stream.generate(() -> Estimate.of(DoubleStream.generate(() -> 7 + 3 * random.nextGaussian())
                        .limit(repetitions)))
                .limit(studies)
                .filter(estimate -> estimate.low() <= 7 && 7 <= estimate.high())
                .count();

        assertThat((double) covering / studies).isCloseTo(0.95, within(4 * Math.sqrt(0.95 * 0.05 / studies)));
    }
}
