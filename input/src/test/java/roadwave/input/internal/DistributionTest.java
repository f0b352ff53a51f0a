package roadwave.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;
import roadwave.input.Setting;

class DistributionTest {
    /** Φ(−8), from tables. */
    private static final double BEYOND_EIGHT = 6.220960574271784e-16;

    record Part(
            @Setting(unit = METRE, orElse = "1 m", range = POSITIVE)
            Distribution lengthM) {}

    private static Distribution read(String typed, String... changes) {
        return Binder.parse("length: " + typed, Part.class, changes).lengthM();
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Over a standard normal, by the trapezoid rule, which for such smooth functions leaves little but rounding. */
    private static double expected(DoubleUnaryOperator ofZ) {
        return IntStream.rangeClosed(-200, 200)
                .mapToDouble(step -> ofZ.applyAsDouble(step / 20.0) * density(step / 20.0) / 20)
                .sum();
    }

    private static void assertMoments(Distribution distribution, double mean, double variance) {
        assertThat(expected(distribution::at)).isCloseTo(mean, within(1e-9));
        assertThat(expected(z -> Math.pow(distribution.at(z) - mean, 2))).isCloseTo(variance, within(1e-9));
    }

    @Test
    void aUniformHasItsMomentsAndQuantiles() {
        Distribution uniform = read("{min: 2 m, max: 5 m}");

        assertMoments(uniform, 3.5, 9.0 / 12);
        assertThat(uniform.at(1.959963984540054)).isCloseTo(2 + 3 * 0.975, within(1e-12));
        assertThat(new Distribution.Uniform(0, 1).at(-8)).isCloseTo(BEYOND_EIGHT, withinPercentage(1e-9));
    }

    @Test
    void aTruncatedNormalHasItsMoments() {
        // From −1 to +2 deviations, which keeps this share.
        double kept = 0.9772498680518208 - 0.15865525393145707;
        double shift = (density(-1) - density(2)) / kept;

        assertMoments(
                read("{mean: 6 m, sd: 0.5 m, min: 5.5 m, max: 7 m}"),
                6 + 0.5 * shift,
                0.25 * (1 + (-density(-1) - 2 * density(2)) / kept - shift * shift));
    }

    @Test
    void aNormalFarFromItsEndsIsExactInBothTails() {
        Distribution normal = read("{mean: 100 m, sd: 2 m}");

        for (double z = -12; z <= 12; z += 0.25) {
            assertThat(normal.at(z)).isCloseTo(100 + 2 * z, within(1e-11));
        }
    }

    @Test
    void aCutInTheFarTailCounts() {
        // What is cut and what lies beyond z add up to 2Φ(−8), which is Φ(−7.914204785).
        Distribution normal = read("{mean: 100 m, sd: 1 m, min: 92 m, max: 108 m}");

        assertThat(normal.at(-8)).isCloseTo(100 - 7.914204785, within(1e-8));
        assertThat(normal.at(8)).isCloseTo(100 + 7.914204785, within(1e-8));
    }

    @Test
    void theKeysOwnRangeTruncates() {
        Distribution normal = read("{mean: 1 m, sd: 1 m}");

        assertThat(expected(normal::at)).isCloseTo(1 + density(1) / 0.8413447460685429, within(1e-9));
        assertThat(normal.at(-40)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"6 m", "{mean: 6 m, sd: 0 m}", "{mean: 6 m, sd: 1 m, max: 7 m}", "{min: 5 m, max: 5 m}"})
    void itIsWrittenAsTyped(String typed) {
        assertThat(new SettingsWriter(new Models(), Path::toString).write(new Part(read(typed))))
                .isEqualTo("length: " + typed + "\n");
        assertThat(read(typed).at(1)).isBetween(5.0, 7.0);
    }

    @Test
    void aPathReachesIntoEitherForm() {
        assertThat(read("{mean: 6 m, sd: 1 m}", "length.sd=2 m")).isEqualTo(read("{mean: 6 m, sd: 2 m}"));
        assertThat(read("6 m", "length.sd=2 m")).isEqualTo(read("{mean: 6 m, sd: 2 m}"));
        assertThat(read("6 m", "length.min=2 m", "length.max=3 m")).isEqualTo(read("{min: 2 m, max: 3 m, sd: }"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {mean: 6 m}                      | length: expected a single value, or {mean, sd}
            {sd: 6 m, min: 1 m, max: 9 m}    | length: expected a single value, or
            {min: 6 m}                       | length: expected a single value, or
            {mean: 6 m, sd: 1 s}             | length.sd:
            {mean: 6 m, sd: -1 m}            | length.sd: expected 0 or more
            {min: -1 m, max: 1 m}            | length.min: expected more than 0
            {min: 2 m, max: 1 m}             | length.max: expected no less than min
            {mean: 6 m, sd: 1 m, max: 5 m}   | length.mean: expected a value from min to max
            {mean: [6 m], sd: 1 m}           | length.mean: expected a single value
            {mean: 6 m, sigma: 1 m}          | length.sigma: unknown key
            {model: normal, mean: 6 m}       | length.model: unknown key
            """)
    void aBadOneIsRefused(String typed, String message) {
        assertThatThrownBy(() -> read(typed)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
