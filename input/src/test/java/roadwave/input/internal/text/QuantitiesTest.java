package roadwave.input.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.Unit;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            36 km/h    | METRE_PER_SECOND         | 10
            36kmph     | METRE_PER_SECOND         | 10
            8mpsps     | METRE_PER_SECOND_SQUARED | 8
            6Mbps      | BIT_PER_SECOND           | 6e6
            5.890e9 Hz | HERTZ                    | 5.89e9
            1 W        | DBM                      | 30
            \u221294\u00a0dBm | DBM               | -94
            0,5 s      | SECOND                   | 0.5
            1 000 m    | METRE                    | 1000
            3200 bit   | BYTE                     | 400
            0.06 /m    | PER_KILOMETRE            | 60
            15 %       | NONE                     | 0.15
            """)
    void readsQuantitiesAsTheyAreTyped(String text, Unit unit, double expected) {
        assertThat(Quantities.parse(text, unit)).isCloseTo(expected, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 MW", "0 mW", "NaN dBm", "1e999 dBm", "five"})
    void refusesWhatCannotBeAPower(String text) {
        assertThatThrownBy(() -> Quantities.parse(text, Unit.DBM)).isInstanceOf(NumberFormatException.class);
    }
}
