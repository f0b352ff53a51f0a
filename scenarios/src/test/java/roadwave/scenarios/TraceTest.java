package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the radio makes of a replayed trace. */
class TraceTest {
    /** A truck drives throughout. The car enters late, leaves, returns, and then teleports. */
    static final String XML = sample("fcd.xml");

    static final String CSV = sample("fcd.csv");
    static final String NS2 = sample("movement.tcl");
    static final String TYPES = "<routes>\n<vType id=\"lorry\" vClass=\"trailer\" width=\"2.5\"/>\n</routes>";
    static final String POLYGONS =
            "<additional>\n<poly id=\"b\" type=\"building.yes\" shape=\"20,-5 30,-5 30,5 20,5\"/>\n<poly id=\"w\" type=\"water\" shape=\"40,-5 45,-5 45,5\"/>\n</additional>";

    @TempDir
    Path folder;

    /** From the tests of the readers. */
    private static String sample(String name) {
        try {
            return Files.readString(
                    Path.of(System.getProperty("roadwave.root"), "sumo/src/test/resources/traces", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Ran replay(String trace, String... changes) throws IOException {
        Files.writeString(folder.resolve("trace"), trace);
        Files.writeString(folder.resolve("types.xml"), TYPES);
        return Ran.of(
                Files.writeString(
                        folder.resolve("s.yaml"),
                        "trace: {file: trace, vehicleTypes: types.xml}\nrecord: [vehicles, frames]\nrecordInterval: 500 ms"),
                changes);
    }

    @Test
    void aVehicleThatReturnsCountsOnceAndAJumpMovesNoShadowing() throws IOException {
        Ran run = replay(XML);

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

    @Test
    void vehiclesMayLeaveInMidFrame() throws IOException {
        assertThat(Arrays.stream(replay(XML, "cam={rate: 500 Hz, size: 2000 B}").column("pdr.csv", "lost_departed"))
                        .sum())
                .isPositive();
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
