package roadwave.scenarios.internal.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.scenarios.internal.study.RareEventSettings;

/** Both methods on toys whose probabilities are known. */
class SplittingTest {
    private static final int SEEDS = 100;

    private static Splitting estimate(String keys, long durationNs, Trials trials, long seed) {
        RareEventSettings settings = Binder.parse("{" + keys + "}", RareEventSettings.class);
        Guide guide = Guide.of(settings, Toys.STEP_NS);
        Brancher brancher = guide.isAge() ? FutureBrancher.of(guide, 0, durationNs) : new ChainBrancher(guide);
        return new Splitting(new RareEvent(settings, guide, brancher, seed, trials, Toys.IN_TURN));
    }

    /** At least 89 of 100 intervals cover, but for a chance of 0.004; and the mean is within four standard errors. */
    private static void assertCoverageAndNoBias(double truth, LongFunction<Splitting> bySeed) {
        List<Interval> intervals = LongStream.range(0, SEEDS)
                .parallel()
                .mapToObj(seed -> bySeed.apply(seed).probability())
                .toList();
        var ratios = new SummaryStatistics();
        intervals.forEach(interval -> ratios.addValue(interval.value() / truth));
        long covering = intervals.stream()
                .filter(interval -> interval.low() <= truth && truth <= interval.high())
                .count();
        System.out.printf(
                Locale.ROOT,
                "%d of %d intervals cover %.3g; estimates over it %.3f, sd %.3f%n",
                covering,
                SEEDS,
                truth,
                ratios.getMean(),
                ratios.getStandardDeviation());

        assertThat(covering).isGreaterThanOrEqualTo(89);
        assertThat(ratios.getMean()).isCloseTo(1, within(4 * ratios.getStandardDeviation() / Math.sqrt(SEEDS)));
        // Intervals that cover by being wide would not do: theirs must suit the scatter.
        assertThat(intervals.stream()
                        .mapToDouble(interval -> (interval.high() - interval.low()) / truth)
                        .sorted()
                        .toArray()[SEEDS / 2])
                .isLessThan(1.5 * 2 * 1.96 * ratios.getStandardDeviation());
    }

    /** Of 15 CAMs after the first, eight in a row are lost: right after it, or after any of seven others that arrived. */
    @Test
    void splittingCoversTheChanceOfLossesInARow() {
        double truth = Math.pow(0.15, 8) * (1 + 7 * 0.85);

        assertCoverageAndNoBias(
                truth,
                seed -> estimate(
                        "metric: data_age_s.max, above: 0.83, maxRuns: 12000",
                        16 * Toys.STEP_NS,
                        Toys.lossyLink(16, 0.15),
                        seed));
    }

    @Test
    void subsetSimulationCoversANormalsTail() {
        double truth = new NormalDistribution().cumulativeProbability(-4.5);

        assertCoverageAndNoBias(
                truth, seed -> estimate("metric: app.x.mean, below: -4.5, maxRuns: 20000", 0, Toys.normalSum(), seed));
    }

    @Test
    void stopsAtTheWantedErrorAndNeverPassesTheCap() {
        var made = new CountedTrials(Toys.normalSum());
        Splitting loose = estimate("metric: app.x.mean, above: 3.5, relativeError: 0.3", 0, made, 1);
        Splitting capped =
                estimate("metric: app.x.mean, above: 3.5, relativeError: 0.01, maxRuns: 8000", 0, Toys.normalSum(), 1);

        // Plain runs would need 180,000.
        assertThat(loose.runs()).isEqualTo(made.count()).isLessThan(180_000 / 4);
        assertThat((loose.probability().high() - loose.probability().low())
                        / 2
                        / loose.probability().value())
                .isBetween(0.2, 0.3);
        assertThat(loose.notes()).isEmpty();
        assertThat(capped.runs()).isBetween(7500, 8000);
        assertThat(capped.notes()).singleElement().asString().startsWith("maxRuns was reached");
    }

    @Test
    void aCommonEventTakesPlainRuns() {
        Splitting common = estimate("metric: app.x.mean, above: 0, relativeError: 0.05", 0, Toys.normalSum(), 1);

        assertThat(common.method()).isEqualTo("plain runs");
        assertThat(common.probability().value()).isCloseTo(0.5, within(4 * 0.0125));
    }

    /** The guide climbs without end toward 1, while the event comes by a jump that it does not foresee. */
    @Test
    void aMisleadingGuideGivesOnlyTheBoundOfTheIndependentRuns() {
        Trials misleading = trial -> {
            double value = Math.tanh(Toys.normalSum().make(trial).metric() / 5);
            return new Reading(value, value);
        };
        Splitting splitting = estimate("metric: app.x.mean, above: 2, maxRuns: 5000", 0, misleading, 1);

        assertThat(splitting.probability().value()).isNaN();
        assertThat(splitting.probability().low()).isZero();
        assertThat(splitting.probability().high()).isBetween(3.68 / 5000, 3.69 / 3000);
        assertThat(splitting.example()).isEmpty();
        assertThat(splitting.notes()).singleElement().asString().contains("not reached", "only a bound");
    }

    @ParameterizedTest
    @CsvSource({"data_age_s.max, 1, the event", "outage_length_s.max, NaN, no event"})
    void aBlankAgeIsTheEventAndAnyOtherBlankIsNot(String metric, double probability, String counted) {
        Splitting splitting = estimate(
                "metric: " + metric + ", above: 1, maxRuns: 200",
                Time.SECOND_NS,
                trial -> new Reading(Double.NaN, Double.NaN),
                1);

        assertThat(Double.valueOf(splitting.probability().value())).isEqualTo(Double.valueOf(probability));
        assertThat(splitting.notes())
                .anyMatch(note -> note.contains("is blank in") && note.contains("count as " + counted));
    }

    /** Nearly all the variance follows the seed alone, as a parked link's shadowing does, so no branch can change it. */
    @Test
    void aCauseThatCannotBranchStillGetsABoundThatHolds() {
        Trials fixedAtTheStart = trial -> {
            double value = 0.8 * new RandomStream(trial.seed()).nextGaussian()
                    + 0.6 * Toys.normalSum().make(trial).metric();
            return new Reading(value, value);
        };
        double truth = new NormalDistribution().cumulativeProbability(-4.3);

        assertThat(LongStream.range(0, 20)
                        .filter(seed ->
                                estimate("metric: app.x.mean, above: 4.3, maxRuns: 5000", 0, fixedAtTheStart, seed)
                                                .probability()
                                                .high()
                                        >= truth))
                .hasSizeGreaterThanOrEqualTo(17);
    }
}
