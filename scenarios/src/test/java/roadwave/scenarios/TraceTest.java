package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.input.InputException;

class TraceTest {
    /** A truck drives throughout. The car enters late, leaves, returns, and then teleports. */
    static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <fcd-export>
            <timestep time="0.00"><vehicle id="t" x="100.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/></timestep>
            <timestep time="1.00"><vehicle id="t" x="110.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/>
              <vehicle id="c" x="10.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="20.00"/>
              <person id="p" x="60.00" y="-4.80" angle="90.00" speed="1.00" edge="e"/></timestep>
            <timestep time="2.00"><vehicle id="t" x="120.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/>
              <vehicle id="c" x="30.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="20.00"/></timestep>
            <timestep time="3.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/></timestep>
            <timestep time="4.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="0.00"/>
              <vehicle id="c" x="70.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00"/></timestep>
            <timestep time="5.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="0.00"/>
              <vehicle id="c" x="670.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00"/></timestep>
            <timestep time="6.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="0.00"/>
              <vehicle id="c" x="670.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00"/></timestep>
            <timestep time="7.00"/>
            </fcd-export>
            """;

    static final String CSV = """
            timestep_time;vehicle_angle;vehicle_id;vehicle_speed;vehicle_type;vehicle_x;vehicle_y
            0.00;90;t;10;lorry;100;-4.80
            1.00;90;c;20;DEFAULT_VEHTYPE;10;-4.80
            1.00;90;t;10;lorry;110;-4.80
            2.00;90;t;10;lorry;120;-4.80
            2.00;90;c;20;DEFAULT_VEHTYPE;30;-4.80
            3.00;90;t;10;lorry;130;-4.80
            4.00;90;t;0;lorry;130;-4.80
            4.00;90;c;0;DEFAULT_VEHTYPE;70;-4.80
            5.00;90;t;0;lorry;130;-4.80
            5.00;90;c;0;DEFAULT_VEHTYPE;670;-4.80
            6.00;90;t;0;lorry;130;-4.80
            6.00;90;c;0;DEFAULT_VEHTYPE;670;-4.80
            7.00;;;;;;
            """;
    static final String NS2 = """
            $node_(0) set X_ 0.0
            $node_(0) set Y_ 0.0
            $node_(0) set Z_ 0
            $ns_ at 1.0 "$node_(0) setdest 30.0 40.0 20.0"
            $node_(1) set X_ 9.0
            $node_(1) set Y_ 9.0
            $ns_ at 2.0 "$node_(1) setdest 9.0 19.0 2.0"
            """;
    static final String TYPES = "<routes>\n<vType id=\"lorry\" vClass=\"trailer\" width=\"2.5\"/>\n</routes>";
    static final String POLYGONS =
            "<additional>\n<poly id=\"b\" type=\"building.yes\" shape=\"20,-5 30,-5 30,5 20,5\"/>\n<poly id=\"w\" type=\"water\" shape=\"40,-5 45,-5 45,5\"/>\n</additional>";

    @TempDir
    Path folder;

    private Ran replay(String trace, String... changes) throws IOException {
        return replay(trace.getBytes(StandardCharsets.UTF_8), changes);
    }

    private Ran replay(byte[] trace, String... changes) throws IOException {
        Files.write(folder.resolve("trace"), trace);
        Files.writeString(folder.resolve("types.xml"), TYPES);
        return Ran.of(
                Files.writeString(
                        folder.resolve("s.yaml"),
                        "trace: {file: trace, vehicleTypes: types.xml}\nrecord: [vehicles, frames]\nrecordInterval: 500 ms"),
                changes);
    }

    private static List<String> track(Ran run, String id) {
        return run.rows("vehicles.csv", "id", id).stream()
                .map(row -> row.text("time_s") + ":" + row.text("x_m"))
                .toList();
    }

    @Test
    void aVehicleExistsWhileItIsListedAndAJumpIsNotDriven() throws IOException {
        Ran run = replay(XML);

        assertThat(track(run, "c"))
                .containsExactly("1:10", "1.5:20", "2:30", "4:70", "4.5:70", "5:670", "5.5:670", "6:670");
        assertThat(run.metric("vehicles")).isEqualTo(2);
        assertThat(run.rows("frames.csv").stream()
                        .filter(row -> row.number("time_s") > 4)
                        .map(row -> row.text("shadowing_db"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void antennasSitBehindTheBumpersAndPersonsBlockNothing() throws IOException {
        Ran run = replay(XML);

        assertThat(run.rows("frames.csv").stream().filter(row -> row.number("time_s") > 5))
                .isNotEmpty()
                .allMatch(row -> row.number("distance_m") == 670 - 2.5 - (130 - 8.25));
        assertThat(run.rows("frames.csv"))
                .extracting(row -> row.text("link_state"))
                .containsOnly("los");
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
        assertThat(replay(form).text("frames.csv")).isEqualTo(replay(XML).text("frames.csv"));
    }

    @Test
    void aWindowMayStartBetweenSamples() throws IOException {
        assertThat(track(replay(XML, "trace.from=1.5 s", "trace.to=2.5 s"), "t"))
                .containsExactly("0:115", "0.5:120", "1:125");
        assertThat(track(replay(XML, "trace.to=2 s", "duration=9 s"), "c")).endsWith("2:30");
    }

    @Test
    void vehiclesMayLeaveInMidFrame() throws IOException {
        assertThat(Arrays.stream(replay(XML, "cam={rate: 500 Hz, size: 2000 B}").column("pdr.csv", "lost_departed"))
                        .sum())
                .isPositive();
    }

    @Test
    void ns2NodesDriveToTheirDestinationsAndStay() throws IOException {
        Ran run = replay(NS2, "duration=8 s", "recordInterval=1 s");

        assertThat(track(run, "0"))
                .containsExactly("0:0", "1:0", "2:12", "3:24", "4:30", "5:30", "6:30", "7:30", "8:30");
        assertThat(Ran.numbers(run.rows("vehicles.csv", "id", "1"), "y_m")).containsExactly(9, 11, 13, 15, 17, 19, 19);
    }

    @Test
    void anNs2NodeThatIsSetElsewhereDrivesUntilItJumps() throws IOException {
        assertThat(track(replay(NS2 + "$ns_ at 3.0 \"$node_(0) set X_ 900\"", "duration=4 s"), "0"))
                .containsSubsequence("2:12", "2.5:18", "3:900", "4:900");
    }

    @Test
    void degreesAreProjectedToMetres() throws IOException {
        // At 60 degrees north, a degree is 55,800 m to the east and 111,412 m to the north.
        Ran run =
                replay("time,id,x,y,speed\n0,a,-122,60,11\n0,b,-121.99,60,0\n1,a,-122,60.0001,11\n1,b,-121.99,60,0\n");

        assertThat(run.rows("frames.csv").get(0).number("distance_m")).isCloseTo(558 - 2.5, within(0.2));
        assertThat(run.rows("vehicles.csv", "id", "a").get(2).number("y_m")
                        - run.rows("vehicles.csv", "id", "a").get(0).number("y_m"))
                .isCloseTo(11.1412, within(0.001));
    }

    @Test
    void unknownTypesAndContraryHeadingsAreNotedOnce() throws IOException {
        assertThat(replay(XML.replace("lorry", "van").replace("angle=\"90", "angle=\"0"))
                        .result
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

    @Test
    void aBuildingAddsItsWallsAndItsDepth() throws IOException {
        String street = "duration: 1 s\nrecord: frames\n" + Ran.parked(2, 100);
        Ran.Row behind = Ran.of(street, "buildings='" + Files.writeString(folder.resolve("p.xml"), POLYGONS) + "'")
                .rows("frames.csv")
                .get(0);

        assertThat(behind.text("link_state")).isEqualTo("nlos");
        assertThat(behind.number("path_loss_db")
                        - Ran.of(street).rows("frames.csv").get(0).number("path_loss_db"))
                .isCloseTo(2 * 9 + 10 * 0.4, within(1e-3));
    }
}
