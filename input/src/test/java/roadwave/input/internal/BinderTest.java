package roadwave.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DBM;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.NANOSECOND;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;
import roadwave.input.Setting;

class BinderTest {
    record Part(
            @Setting String id,

            @Setting(unit = METRE, orElse = "1 m", range = POSITIVE)
            double lengthM) {}

    record Whole(
            @Setting(unit = NANOSECOND, range = POSITIVE) long durationNs,
            @Setting(orElse = "[]") List<Part> parts,
            @Setting(unit = DBM) OptionalDouble txPowerDbm,
            @Setting Optional<Path> file) {}

    @Test
    void fillsDefaultsAndConvertsUnits() {
        Whole whole = Binder.parse(
                "duration: 1.5min\nparts: [{id: a}, {id: 007, length: 2 km}]\ntxPower: 100 mW", Whole.class);

        assertThat(whole)
                .isEqualTo(new Whole(
                        90_000_000_000L,
                        List.of(new Part("a", 1), new Part("007", 2000)),
                        OptionalDouble.of(20),
                        Optional.empty()));
    }

    @Test
    void readsJsonIndentedByTabs() {
        assertThat(Binder.parse("{\n\t\"duration\": \"2 s\"\n}", Whole.class).durationNs())
                .isEqualTo(2_000_000_000L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            txPowr: 1 mW               | scenario:2: txPowr: unknown key; did you mean 'txPower'?
            duration: 2 s              | scenario:2: duration: repeated key
            txPower: 20                | such as '20 dBm'
            txPower: 20 m              | scenario:2: txPower: expected a number with a unit
            txPower: 1,234 mW          | is ambiguous
            parts: [{id: a, length: -1 m}] | scenario:2: parts.0.length: expected more than 0
            parts: [{length: 1 m}]     | scenario:2: parts.0.id: is missing
            file: nowhere.csv          | scenario:2: file: no such file
            parts: [{id: a             | not valid YAML or JSON
            """)
    void anErrorNamesLineKeyAndRemedy(String secondLine, String message) {
        assertThatThrownBy(() -> Binder.parse("duration: 1 s\n" + secondLine, Whole.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writtenSettingsReadBackEqual() {
        var whole = new Whole(
                1_234_567_891,
                List.of(new Part("a: \"b\" #c\n", 1 / 3.0), new Part("null", 1e-7)),
                OptionalDouble.of(10 * Math.log10(5)),
                Optional.empty());

        assertThat(Binder.parse(new SettingsWriter(new Models(), Path::toString).write(whole), Whole.class))
                .isEqualTo(whole);
    }

    @Test
    void refusesAliasesThatMultiply() {
        var yaml = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        IntStream.range(1, 12)
                .forEach(level ->
                        yaml.append("a%d: &a%d [%s]\n".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(8))));

        assertThatThrownBy(() -> Binder.parse(yaml.toString(), Whole.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("aliases expanded");
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 100_000})
    void refusesDeepNesting(int depth) {
        assertThatThrownBy(() -> Binder.parse("parts: " + "[".repeat(depth) + "]".repeat(depth), Whole.class))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("(?is).*nest.*");
    }
}
