package roadwave.sumo.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.input.InputException;
import roadwave.input.internal.text.Resources;
import roadwave.mobility.VehicleState;

class TraceFormatsTest {
    /** A truck drives throughout. The car enters late, leaves, returns, and then teleports. */
    private static final String XML = Resources.text(TraceFormatsTest.class, "/traces/fcd.xml");

    private static final String CSV = Resources.text(TraceFormatsTest.class, "/traces/fcd.csv");
    private static final String NS2 = Resources.text(TraceFormatsTest.class, "/traces/movement.tcl");
    private static final String TYPES = "<routes>\n<vType id=\"lorry\" vClass=\"trailer\" width=\"2.5\"/>\n</routes>";

    @TempDir
    Path folder;

    private Replay replay(String trace, String... changes) throws IOException {
        return replay(trace.getBytes(StandardCharsets.UTF_8), changes);
    }

    private Replay replay(byte[] trace, String... changes) throws IOException {
        return Replay.of(
                "trace: {file: '%s', vehicleTypes: '%s'}"
                        .formatted(
                                Files.write(folder.resolve("trace"), trace),
                                Files.writeString(folder.resolve("types.xml"), TYPES)),
                changes);
    }

    private static List<String> track(Replay run, String id) {
        var plain = new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
        return run.track(id).stream()
                .map(sample -> plain.format(sample.timeS()) + ":" + plain.format(sample.xM()))
                .toList();
    }

    @Test
    void aVehicleExistsWhileItIsListedAndAJumpIsNotDriven() throws IOException {
        assertThat(track(replay(XML), "c"))
                .containsExactly("1:10", "1.5:20", "2:30", "4:70", "4.5:70", "5:670", "5.5:670", "6:670");
    }

    static Stream<byte[]> forms() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(XML.getBytes(StandardCharsets.UTF_8));
        }
        Stream<String> texts = Stream.of(
                CSV,
                CSV.replace(';', ',').replace("vehicle_", "").replace("timestep_", ""),
                CSV.replace('.', ','),
                "My run\n\n" + CSV.replace("vehicle_x", "Vehicle X"),
                XML.replace("\n", "\r\n"),
                "\uFEFF" + XML,
                XML.replace("time=\"", "time=\"00:00:0"));
        return Stream.concat(
                Stream.of(packed.toByteArray(), XML.getBytes(StandardCharsets.UTF_16)),
                texts.map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameRun(byte[] form) throws IOException {
        assertThat(replay(form).samples()).isNotEmpty().isEqualTo(replay(XML).samples());
    }

    @Test
    void aWindowMayStartBetweenSamples() throws IOException {
        assertThat(track(replay(XML, "trace.from=1.5 s", "trace.to=2.5 s"), "t"))
                .containsExactly("0:115", "0.5:120", "1:125");
        assertThat(track(replay(XML, "trace.to=2 s", "duration=9 s"), "c")).endsWith("2:30");
    }

    @Test
    void ns2NodesDriveToTheirDestinationsAndStay() throws IOException {
        Replay run = replay(NS2, "duration=8 s", "recordInterval=1 s");

        assertThat(track(run, "0"))
                .containsExactly("0:0", "1:0", "2:12", "3:24", "4:30", "5:30", "6:30", "7:30", "8:30");
        assertThat(Replay.numbers(run.track("1"), VehicleState::yM)).containsExactly(9, 11, 13, 15, 17, 19, 19);
    }

    @Test
    void anNs2NodeThatIsSetElsewhereDrivesUntilItJumps() throws IOException {
        assertThat(track(replay(NS2 + "$ns_ at 3.0 \"$node_(0) set X_ 900\"", "duration=4 s"), "0"))
                .containsSubsequence("2:12", "2.5:18", "3:900", "4:900");
    }

    @Test
    void unknownTypesAndContraryHeadingsAreNotedOnce() throws IOException {
        assertThat(replay(XML.replace("lorry", "van").replace("angle=\"90", "angle=\"0"))
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("heading contradicts"),
                        note -> assertThat(note).contains("1 jump"),
                        note -> assertThat(note).contains("'van'"),
                        note -> assertThat(note).contains("1 person(s) are left out"));
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                Arguments.of(XML.substring(0, XML.indexOf("\"3.00\"")), "trace:9: the XML is cut off"),
                Arguments.of(XML.replace("\"3.00\"", "\"1.50\""), "trace:9: the time 1.5 s does not follow 2 s"),
                Arguments.of(XML.replace("x=\"30.00\"", "x=\"far\""), "trace:8: x: expected a number"),
                Arguments.of(CSV.substring(0, CSV.indexOf(";30;")), "trace:6: the row has fewer cells"),
                Arguments.of(CSV.replace("3.00", "0.50"), "trace:7: the time"),
                Arguments.of(NS2.substring(0, NS2.length() - 4), "trace:7: expected an ns-2"),
                Arguments.of(NS2 + "$ns_ at 0.5 \"$node_(0) setdest 1 1 1\"", "trace:8: the time"),
                Arguments.of(
                        "<!DOCTYPE f [<!ENTITY e SYSTEM \"types.xml\">]>\n<fcd-export>&e;</fcd-export>",
                        "trace:2: the XML is cut off or damaged"),
                Arguments.of(TYPES, "the trace has no vehicle"));
    }

    @ParameterizedTest
    @MethodSource("damage")
    void damageNamesItsLine(String trace, String message) {
        assertThatThrownBy(() -> replay(trace))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
