package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTableTest {
    private static List<String> lines(List<List<String>> rows, int keys) {
        var text = new StringWriter();
        new TerminalTable(rows, keys).print(new PrintWriter(text));
        return text.toString().lines().toList();
    }

    @Test
    void aNarrowTableIsOneAlignedBlock() {
        assertThat(lines(List.of(List.of("Gap", "Delivery ratio"), List.of("12.5 m", "0.9")), 1))
                .containsExactly("Gap     Delivery ratio", "12.5 m  0.9");
    }

    @Test
    void eachBlockRepeatsTheKeys() {
        List<String> values = Collections.nCopies(12, "0.123 ± 0.045");
        List<String> lines = lines(
                Stream.of("Gap", "5 m")
                        .map(key ->
                                Stream.concat(Stream.of(key), values.stream()).toList())
                        .toList(),
                1);

        assertThat(lines).filteredOn(line -> line.startsWith("5 m")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 30, 9", "3, 10, 20", "25, 4, 12", "2, 2, 300", "1, 0, 150"})
    void anyTableFitsAndLosesNoCharacter(int keys, int values, int cellLength) {
        List<String> header = Collections.nCopies(keys + values, "Some long title");
        List<String> cells = IntStream.range(0, keys + values)
                .mapToObj(column -> (column < keys ? "K" : "#").repeat(cellLength))
                .toList();
        List<String> lines = lines(List.of(header, cells), keys);

        assertThat(lines).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
        assertThat(String.join("", lines).replaceAll("[^#]", "")).hasSize(values * cellLength);
        assertThat(String.join("", lines).replaceAll("[^K]", "")).hasSizeGreaterThanOrEqualTo(keys * cellLength);
    }
}
