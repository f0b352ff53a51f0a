package roadwave.results.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
    private static Estimate of(MetricKind kind, double... values) {
        return Estimate.mean(kind, DoubleStream.of(values), values.length);
    }

    private static Estimate ofEvents(MetricKind kind, int events, int runs) {
        return Estimate.mean(kind, IntStream.range(0, runs).mapToDouble(run -> run < events ? 1 : 0), runs);
    }

    @Test
    void usesStudentsTAndLeavesOutRunsWithoutData() {
        assertThat(of(MetricKind.SIGNED, 1, 2, Double.NaN, 3).halfWidth())
                .isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
        assertThat(of(MetricKind.SIGNED, 1).halfWidth()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 30})
    void coversAKnownMeanNineteenTimesInTwenty(int repetitions) {
        var random = new Random(repetitions);
        int studies = 4000;
        long covering = Stream.generate(() -> Estimate.mean(
                        MetricKind.SIGNED,
                        DoubleStream.generate(() -> 7 + 3 * random.nextGaussian())
                                .limit(repetitions),
                        repetitions))
                .limit(studies)
                .filter(estimate -> estimate.low() <= 7 && 7 <= estimate.high())
                .count();

        assertThat((double) covering / studies).isCloseTo(0.95, within(4 * Math.sqrt(0.95 * 0.05 / studies)));
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "3, 7", "20, 400", "99, 100"})
    void eachEndOfAnOutcomesIntervalLeavesABinomialTailOfOneFortieth(int events, int runs) {
        Estimate share = ofEvents(MetricKind.OUTCOME, events, runs);

        assertThat(new BinomialDistribution(runs, share.high()).cumulativeProbability(events))
                .isCloseTo(0.025, within(1e-9));
        assertThat(new BinomialDistribution(runs, share.low()).cumulativeProbability(events - 1))
                .isCloseTo(0.975, within(1e-9));
    }

    @Test
    void anOutcomeNeverOrAlwaysSeenStillHasAWidth() {
        assertThat(ofEvents(MetricKind.OUTCOME, 0, 10).high()).isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-9));
        assertThat(ofEvents(MetricKind.OUTCOME, 0, 10).brief()).isEqualTo("0 [0, 0.308]");
        assertThat(ofEvents(MetricKind.OUTCOME, 10, 10).brief()).isEqualTo("1 [0.692, 1]");
    }

    @ParameterizedTest
    @CsvSource({"10, 0.3", "67, 0.05", "400, 0.01"})
    void aRareCountIsNotUnderestimatedMoreThanOnceInForty(int runs, double rate) {
        var events = new BinomialDistribution(runs, rate);

        assertThat(IntStream.rangeClosed(0, runs)
                        .filter(seen -> ofEvents(MetricKind.COUNT, seen, runs).high() < rate)
                        .mapToDouble(events::probability)
                        .sum())
                .isLessThanOrEqualTo(0.025);
    }

    @Test
    void runsThatAllAgreeGiveNoInterval() {
        assertThat(List.of(
                        of(MetricKind.COUNT, 0, 0, 0),
                        of(MetricKind.SHARE, 1, 1),
                        of(MetricKind.MAGNITUDE, 0.1 + 0.2, 0.3)))
                .allMatch(estimate -> Double.isNaN(estimate.low()) && Double.isNaN(estimate.high()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MAGNITUDE | 1 3             | 2 [0, 14.7]
            SIGNED    | 1 3             | 2 ± 13
            SHARE     | 0.98 1          | 0.99 [0.863, 1]
            SHARE     | 0.50 0.52       | 0.51 ± 0.13
            MAGNITUDE | 11.8 13.8       | 12.8 [0.0938, 25.5]
            MAGNITUDE | 5 NaN NaN       | 5 (1 of 3 runs)
            MAGNITUDE | NaN NaN         | -
            """)
    void theTextShowsNoImpossibleValueAndMarksAbsentRuns(MetricKind kind, String values, String text) {
        double[] sample = Arrays.stream(values.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(of(kind, sample).brief()).isEqualTo(text);
    }

    @Test
    void theJackknifeOfAMeanIsStudentsInterval() {
        Estimate jackknife = Estimate.jackknife(MetricKind.SIGNED, 3, new double[] {4, 3.5, 1.5}, 3);

        assertThat(jackknife.high()).isCloseTo(of(MetricKind.SIGNED, 1, 2, 6).high(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "crashed, OUTCOME",
        "cbr_etsi, SHARE",
        "over_deadline_share, SHARE",
        "collisions, COUNT",
        "app.relays.count, COUNT",
        "platoon.leader_information_age_p90_s, MAGNITUDE",
        "platoon.min_gap_m, SIGNED",
        "app.offset_share.mean, SIGNED",
        "app.latency_s.max, MAGNITUDE"
    })
    void aMetricsNameTellsItsKind(String metric, MetricKind kind) {
        assertThat(MetricKind.of(metric, List.of())).isEqualTo(kind);
    }
}
