package roadwave.results.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void usersTextStaysText() {
        var out = new StringWriter();
        new CsvWriter(out, List.of("=1+1", "-94 dBm", "-2+3", "a,\"b\"", "@x"));

        assertThat(out).hasToString("'=1+1,-94 dBm,'-2+3,\"a,\"\"b\"\"\",'@x\n");
    }

    @Test
    void numbersArePlainAndNoDataIsBlank() {
        var out = new StringWriter();
        new CsvWriter(out, List.of("a", "b", "c", "d"))
                .number(1e-7)
                .number(Double.NaN)
                .number(1234.5678, 2)
                .seconds(1_500_000_001)
                .endRow();

        assertThat(out).hasToString("a,b,c,d\n0.0000001,,1234.57,1.500000001\n");
    }
}
