package roadwave.scenarios.internal.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.RandomStream;
import roadwave.input.internal.Binder;
import roadwave.scenarios.internal.study.SearchSettings;
import roadwave.scenarios.internal.study.ValueGrid;

/** The search on metrics whose means are known functions of the value. */
class BoundarySearchTest {
    private static final String CRASHES = "from: 2 m, to: 30 m, resolution: 0.5 m, metric: crashed, atMost: 0.01";

    private record Outcome(double value, int runs, List<String> notes) {}

    private static Outcome search(String keys, long seed, ToDoubleBiFunction<Double, RandomGenerator> metric) {
        SearchSettings settings = Binder.parse("{key: gap, " + keys + "}", SearchSettings.class);
        ValueGrid grid = settings.grid();
        IntFunction<Trials> trialsAt = index -> {
            double value = grid.value(index);
            return trial -> new Reading(metric.applyAsDouble(value, new RandomStream(trial.seed())), Double.NaN);
        };
        var examiner = new Examiner(settings, seed, trialsAt, Toys.IN_TURN);
        var search = new BoundarySearch(settings, examiner);
        return new Outcome(
                search.found().isPresent() ? grid.value(search.found().getAsInt()) : Double.NaN,
                examiner.runs(),
                search.notes());
    }

    private static Outcome crashes(String keys, long seed, DoubleUnaryOperator probability) {
        return search(keys, seed, (value, random) -> random.nextDouble() < probability.applyAsDouble(value) ? 1 : 0);
    }

    /** The probability falls tenfold in 2 m, and is the target at 12.2 m from the failing end's side. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsTheBoundaryFromEitherEndInFewRuns(boolean isMirrored) {
        for (int seed = 0; seed < 20; seed++) {
            Outcome found = crashes(
                    CRASHES, seed, value -> 0.01 * Math.pow(10, (12.2 - (isMirrored ? 32 - value : value)) / 2));

            assertThat(isMirrored ? 32 - found.value() : found.value()).isBetween(12.5, 15.0);
            // Testing each of the 57 values only once would take 21,000.
            assertThat(found.runs()).isLessThan(21_000 / 2);
        }
    }

    /** Every value is just too unsafe, so each test and each look is a chance to err. At 5 %, 200 searches err 20 times at most. */
    @Test
    void lookingRepeatedlyKeepsTheRiskOfAFalseBoundary() {
        assertThat(LongStream.range(0, 200)
                        .filter(seed -> !Double.isNaN(
                                crashes(CRASHES, seed, value -> 0.0101).value()))
                        .count())
                .isLessThanOrEqualTo(20);
    }

    /** A run is 0.1, or 4 with the value's probability. Sixty-four in a row are often all 0.1 far beyond the boundary. */
    @Test
    void rareSpikesOnAMetricThatIsNeverZeroAreAllowedFor() {
        String keys = "from: 0, to: 0.08, resolution: 0.002, metric: data_age_s.max, atMost: 0.12";
        for (int seed = 0; seed < 20; seed++) {
            Outcome found = search(
                    keys, seed, (value, random) -> random.nextDouble() < value ? 4 : 0.1 + 1e-6 * random.nextDouble());

            assertThat(found.value()).isBetween(0.0, 0.02 / 3.9);
        }
    }

    @Test
    void saysWhatItSupposesOfAnEventThatItNeverSaw() {
        String keys = "from: 2 m, to: 4 m, resolution: 1 m, metric: closing_speed_mps.max, atMost: 0.07";

        assertThat(search(keys, 1, (value, random) -> 0).notes()).anyMatch(note -> note.contains("no larger than 1"));
    }

    @Test
    void saysWhenNothingHoldsAndWhenEverythingDoes() {
        Outcome none = crashes(CRASHES, 1, value -> 0.9 - value / 60);
        Outcome all = crashes(CRASHES, 1, value -> 0);

        assertThat(none.value()).isNaN();
        assertThat(none.notes()).containsExactly("no value from 2 m to 30 m was shown to hold");
        assertThat(all.value()).isEqualTo(2);
        assertThat(all.notes()).containsExactly("both ends of the range hold, so the boundary lies outside it");
    }

    @Test
    void findsTheFailingEndEvenWhereTheSurveySeesNoEvent() {
        Outcome found = crashes(CRASHES.replace("0.01", "0.0002"), 1, value -> value > 20 ? 0.001 : 0);

        assertThat(found.value()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"6, 20, 100, 6", "0, 12, 20, 20"})
    void saysWhenTheMetricIsNotMonotone(double safeFrom, double unsafeFrom, double safeAgain, double boundary) {
        Outcome found =
                crashes(CRASHES, 1, value -> value < safeFrom || (value >= unsafeFrom && value < safeAgain) ? 0.8 : 0);

        assertThat(found.value()).isEqualTo(boundary);
        assertThat(found.notes()).anyMatch(note -> note.startsWith("crashed is not monotone"));
    }

    @ParameterizedTest
    @CsvSource({"'metric: data_age_s.mean, atMost: 0.42', 0.4", "'metric: pdr, atLeast: 0.58', 0.6"})
    void boundsAMeanOnEitherSide(String target, double boundary) {
        Outcome found = search(
                "from: 100 ms, to: 1 s, resolution: 0.05 s, " + target,
                1,
                (value, random) -> value + 0.05 * random.nextGaussian());

        assertThat(found.value()).isEqualTo(boundary);
        assertThat(found.notes()).isEmpty();
    }

    /** One run in 200 has a twentieth, so the mean is 2.5 times the target; 64 runs mostly see none. */
    @ParameterizedTest
    @CsvSource({
        "'over_deadline_share, atMost: 0.0001', 0, 0.05",
        "'pdr, atLeast: 0.9999', 1, 0.95",
        "'platoon.fallback_s, atMost: 0.0001', 0, 0.05"
    })
    void aMetricThatIsMostlyZeroGetsNoConfidentZero(String target, double usual, double exception) {
        Outcome found = search(
                "from: 1, to: 3, resolution: 1, metric: " + target,
                1,
                (value, random) ->
                        random.nextDouble() < (value == 1 ? 0.5 : value == 2 ? 0.005 : 0) ? exception : usual);

        assertThat(found.value()).isEqualTo(3);
    }

    @Test
    void aBlankNeverHoldsAndTheCapIsKept() {
        Outcome blank = search(
                "from: 1, to: 9, resolution: 1, metric: data_age_s.mean, atMost: 1",
                1,
                (value, random) -> value < 4 ? Double.NaN : random.nextDouble());
        Outcome capped = crashes(CRASHES + ", maxRuns: 700", 1, value -> value < 10 ? 1 : 0);

        assertThat(blank.value()).isEqualTo(4);
        assertThat(blank.notes()).singleElement().asString().contains("is blank");
        assertThat(capped.value()).isNaN();
        assertThat(capped.runs()).isLessThanOrEqualTo(700);
        assertThat(capped.notes()).singleElement().asString().startsWith("maxRuns was reached");
    }
}
