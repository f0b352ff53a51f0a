package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoggedLossTest {
    private static final String LOG = "1101000110";

    @TempDir
    Path folder;

    /** Two cars so near that the radio loses nothing. */
    private Ran run(String keys, String... changes) throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(0, LOG.length())
                        .mapToObj(row -> row / 10.0 + "," + LOG.charAt(row))
                        .collect(Collectors.joining("\n", "time_s,received\n", "")));
        return Ran.of("""
                duration: 2.5 s
                vehicles: [{id: a, x: 0 m}, {id: b, x: 20 m}]
                record: [messages]
                faults: [{model: log, file: '%s', senders: a, %s}]
                """.formatted(log, keys), changes);
    }

    private static String fates(Ran run, String sender, int count) {
        Set<Integer> received = run.rows("cams.csv", "event", "received").stream()
                .filter(row -> row.text("sender").equals(sender))
                .map(row -> (int) row.number("sequence"))
                .collect(Collectors.toSet());
        return IntStream.range(0, count)
                .mapToObj(cam -> received.contains(cam) ? "1" : "0")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ieee80211p", "ieee80211bd", "lte-v2x", "nr-v2x"})
    void losesTheSameCamsUnderEveryTechnology(String access) throws IOException {
        Ran run = run("receivers: b", "access.model=" + access);

        assertThat(fates(run, "a", 20)).isEqualTo(LOG + LOG);
        assertThat(fates(run, "b", 20)).doesNotContain("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "afterwards: deliver | 10 | 11010001101111 | runs out after 1 s of the fault's 2.5 s, and then loses nothing more",
                "afterwards: lose, skip: 0.3 s | 10 | 10001100000 | after 0.7 s",
                "from: 0.5 s, to: 1.1 s | 10 | 11111110100111 | ",
                "by: time | 20 | 1111001100000011110011 | keep their length in seconds",
                "by: time | 5 | 1000110001 | a message every 0.1 s, and the run a CAM every 0.2 s",
                "by: message | 20 | 110100011011 | runs out after 0.5 s"
            })
    void fitsTheLogToTheRun(String keys, int rateHz, String expected, String note) throws IOException {
        Ran run = run(keys, "cam.rate=" + rateHz + " Hz");

        assertThat(fates(run, "a", expected.length())).isEqualTo(expected);
        if (note == null) {
            assertThat(run.result.notes()).isEmpty();
        } else {
            assertThat(String.join("\n", run.result.notes())).contains(note);
        }
    }

    @Test
    void refusesToSkipTheWholeLog() {
        assertThatThrownBy(() -> run("skip: 1 s")).hasMessageContaining("lasts 1 s");
    }
}
