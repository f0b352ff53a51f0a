package roadwave.input.internal.packets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.InputException;

class PacketLogTest {
    @TempDir
    Path folder;

    private PacketLog read(String text, OptionalLong wrap, boolean isIrregular) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), text);
        return new LogFile(
                        file,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        wrap,
                        isIrregular,
                        Map.of(),
                        Map.of())
                .read();
    }

    private PacketLog read(String text) throws IOException {
        return read(text, OptionalLong.empty(), false);
    }

    /** Each stretch as its ones and zeros. */
    private static List<String> fates(PacketLog log) {
        return log.stretches()
                .map(stretch -> stretch.stream()
                        .map(message -> message.isReceived() ? "1" : "0")
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void aRunsLogOfBurstsIsUnbrokenAndCountsItsRelayedCopies() throws IOException {
        String rows = IntStream.range(0, 12)
                .mapToObj(cam -> "%1$s,a,%2$d,generated,\n%1$s,a,%2$d,%3$s,b\n"
                        .formatted(
                                cam / 4 * 5 + cam % 4 * 0.125 / 8,
                                cam,
                                cam == 2 ? "relayed" : cam == 6 ? "sent" : "received"))
                .collect(Collectors.joining());
        PacketLog log = read("time_s,sender,sequence,event,receiver\n" + rows);

        assertThat(fates(log)).containsExactly("111111011111");
        assertThat(log.notes()).anyMatch(note -> note.startsWith("relayed copies count"));
    }

    @ParameterizedTest
    @CsvSource({"128,false", "256,false", "4096,false", "65536,false", "1000,true"})
    void findsEveryLossThroughWrapsJitterDuplicatesAndDisorder(int wrap, boolean isStated) throws IOException {
        var random = new Random(wrap);
        var truth = new StringBuilder();
        var rows = new ArrayList<String>();
        for (int sent = 0; sent <= 6000; sent++) {
            // One silence is longer than two turns of 8 bits.
            boolean isReceived = sent % 6000 == 0 || ((sent < 2000 || sent > 2600) && random.nextDouble() < 0.7);
            truth.append(isReceived ? 1 : 0);
            for (int copy = 0; isReceived && copy < (random.nextInt(20) == 0 ? 2 : 1); copy++) {
                rows.add((0.1 * sent + 0.15 * random.nextDouble()) + "," + (wrap - 50 + sent) % wrap);
            }
        }
        Collections.shuffle(rows, random);

        PacketLog log = read(
                "time_s,sequence\n" + String.join("\n", rows),
                isStated ? OptionalLong.of(wrap) : OptionalLong.empty(),
                false);

        assertThat(fates(log)).containsExactly(truth.toString());
        assertThat(String.join("\n", log.notes())).contains("after " + wrap + " numbers", "duplicate", "overtaken");
    }

    @ParameterizedTest
    @CsvSource({"128,true,100", "256,true,40", "256,false,5", "4096,true,700", "65536,false,12"})
    void findsEveryLossOfAnIrregularSenderAcrossWraps(int wrap, boolean isStated, int burst) throws IOException {
        var random = new Random(wrap);
        var truth = new StringBuilder();
        var rows = new StringBuilder("time_s,sequence\n");
        double timeS = 0;
        for (int sent = 0; sent <= 3000; sent++) {
            timeS += 0.1 * random.nextExponential();
            // The burst spans the first wrap, which comes at message 50.
            boolean isReceived = sent < 48 || sent >= 48 + burst;
            truth.append(isReceived ? 1 : 0);
            // Each comes again after the next few, also across the later wraps.
            for (int copy = 0; isReceived && copy < 2; copy++) {
                rows.append((timeS + 0.15 * copy) + "," + (wrap - 50 + sent) % wrap + "\n");
            }
        }

        PacketLog log = read(rows.toString(), isStated ? OptionalLong.of(wrap) : OptionalLong.empty(), true);

        assertThat(fates(log)).containsExactly(truth.toString());
    }

    @Test
    void aBurstySendersLateDuplicateIsNoLoss() throws IOException {
        String rows = IntStream.range(0, 100)
                .mapToObj(sent -> 2 * (sent / 10) + 0.01 * (sent % 10) + "," + sent)
                .collect(Collectors.joining("\n", "time_s,sequence\n4.54,25\n", ""));
        PacketLog log = read(rows, OptionalLong.of(256), true);

        assertThat(fates(log)).containsExactly("1".repeat(100));
        assertThat(String.join("\n", log.notes())).contains("1 duplicate").doesNotContain("turn");
    }

    @Test
    void anIrregularSendersRestartIsNoBurstAndItsLongSilenceDrawsANote() throws IOException {
        String start = IntStream.range(0, 200)
                .mapToObj(sent -> sent / 10.0 + "," + sent + "\n")
                .collect(Collectors.joining("", "time_s,sequence\n", ""));

        assertThat(fates(read(start + "20.5,0\n20.6,1", OptionalLong.of(65536), true)))
                .containsExactly("1".repeat(200), "11");
        assertThat(read(start + "60,204", OptionalLong.of(256), true).notes())
                .anyMatch(note -> note.contains("hide a whole turn"));
    }

    @ParameterizedTest
    @CsvSource({
        "200 201 203 0 1 3, 1101 1101",
        "0 1 2 3 4 5 0 1 3, 111111 1101",
        "7 8 9 30000 30001, 111 11",
        "253 255 0 2, 101101",
        "254 0 255 1, 1111",
        "1 2 2 4 3 6, 111101",
        "9, 1"
    })
    void tellsRestartsFromWrapsAndOvertaking(String numbers, String expected) throws IOException {
        String[] each = numbers.split(" ", -1);
        String rows = IntStream.range(0, each.length)
                .mapToObj(row -> row / 10.0 + "," + each[row])
                .collect(Collectors.joining("\n"));

        assertThat(String.join(" ", fates(read("time_s,sequence\n" + rows)))).isEqualTo(expected);
    }

    @Test
    void aPauseIsNoOutage() throws IOException {
        assertThat(fates(read("time_s,received\n0,1\n0.1,0\n0.2,1\n500,1\n500.1,1")))
                .containsExactly("101", "11");
        assertThat(fates(read("time_s,sequence\n0,1\n0.1,2\n0.2,3\n500,4\n500.1,5")))
                .containsExactly("111", "11");
    }

    @Test
    void namesMatchWhateverTheirAccentsEncodingButNotTheirCapitals() throws IOException {
        PacketLog log = read("time_s,sender,received\n0,\u00c5,1\n1,A\u030a,0\n2,\u00e5,1");

        assertThat(fates(log)).containsExactly("10", "1");
        assertThat(String.join("\n", log.notes())).contains("capitals");
    }

    @Test
    void keepsLinksApartAndPlacesLostMessages() throws IOException {
        PacketLog log = read("time_s,sender,pass,sequence,distance_m\n0,a,1,1,10\n0,b,1,7,5\n0.3,a,1,4,40\n0,a,2,1,0");

        assertThat(fates(log)).containsExactly("1001", "1", "1");
        assertThat(log.messages().map(LoggedMessage::distanceM)).containsExactly(10.0, 20.0, 30.0, 40.0, 5.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time_s,received/0,1/0,0 | :3: line 2 has the same time",
                "time_s,received/0,1/0.1, | expected 1 or 0",
                "time_s,received/0,1/,0 | :3: the row has no time",
                "time_s,sequence/0,1.5 | expected a whole number",
                "time_s,pass,received/0,1,1/0.1,,1 | has no pass",
                "time_s,sequence/0,1/0.1,2/0.2,900/0.3,3/0.4,901/0.5,4/0.6,902 | several links",
                "time_s,rssi/0,-80 | received or sequence"
            })
    void refusesWhatItCannotKnow(String rows, String message) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
