package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The links between vehicles of recorded trajectories. */
class RecordedLinksTest {
    private static final String HEADER = "time,id,x,y,angle,speed";

    @TempDir
    Path folder;

    private Ran replay(String trace, String... changes) throws IOException {
        return Ran.of(
                "record: [vehicles, frames]\nrecordInterval: 500 ms\nchannel: {shadowing: none}\ntrace: {file: '"
                        + Files.writeString(folder.resolve("t.csv"), trace) + "'}",
                changes);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"front", "centre"})
    void anAntennaSwingsSmoothlyThroughATurn(String reference) throws IOException {
        Ran run = replay(
                HEADER
                        + ",type\n0,bus,0,0,30,8,bus\n1,bus,0,8,330,8,bus\n0,post,47.5,0,270,0,passenger\n1,post,47.5,0,270,0,passenger",
                "cam.rate=100 Hz",
                "trace.reference=" + reference,
                "vehicleTypes.bus={length: 12 m, antennaForward: 1 m, antennaLeft: 0.5 m}");
        double aheadM = reference.equals("front") ? -5 : 1;
        double postM = reference.equals("front") ? 50 : 47.5;

        assertThat(run.rows("vehicles.csv", "id", "bus").get(1).number("heading_deg") % 360)
                .isCloseTo(0, within(1e-3));
        assertThat(run.rows("frames.csv")).hasSizeGreaterThan(150).allSatisfy(row -> {
            double timeS = row.number("time_s");
            double headingRad = Math.toRadians(30 - 60 * timeS);
            double xM = aheadM * Math.sin(headingRad) - 0.5 * Math.cos(headingRad);
            double yM = 8 * timeS + aheadM * Math.cos(headingRad) + 0.5 * Math.sin(headingRad);
            // A tangent leaves the arc by under 1 cm in a piece, and the log rounds.
            assertThat(row.number("distance_m")).isCloseTo(Math.hypot(postM - xM, yM), within(0.02));
        });
    }

    @ParameterizedTest
    @CsvSource({"0,30,0,los", "30,0,30,los", "0,0,0,olos", "300,300,300,olos", "0,15,30,olos", "0,2,0,olos"})
    void aLorryObstructsOnlyOnTheLevelOfTheLink(int westM, int lorryM, int eastM, String state) throws IOException {
        String trace = "time,id,x,y,z,angle,type"
                + rows(
                        2,
                        t -> t + ",west,150,0," + westM + ",90,passenger\n" + t + ",east,450,0," + eastM
                                + ",90,passenger\n" + t + ",lorry,300,4," + lorryM + ",0,trailer");

        for (String model : List.of("footprint", "fresnel", "knife-edge", "3gpp-blockage")) {
            assertThat(replay(trace, "channel.obstruction=" + model, "trace.equippedShareByType={trailer: 0}")
                            .rows("frames.csv"))
                    .extracting(row -> row.text("link_state"))
                    .containsOnly(state);
        }
    }

    @Test
    void theLossRunsAlongTheSlopeButARoadsideUnitIsLevelWithTheRoad() throws IOException {
        Ran run = replay(
                "time,id,x,y,z" + rows(2, t -> t + ",a,2.5,0,500\n" + t + ",b,32.5,0,540"),
                "channel={model: log-distance, referenceDistance: 5 m, referenceLoss: 60 dB, exponent: 2, shadowing: none}",
                "roadsideUnits=[{id: unit, x: 0 m, y: 50 m}]");

        assertThat(run.rows("frames.csv", "sender", "a"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("path_loss_db")).isCloseTo(80, within(0.01)));
    }

    @Test
    void anOriginThatEntersLateSendsTheRepeatsFromThenOn() throws IOException {
        String trace = HEADER + rows(9, t -> t + ",other,100,0,90,0" + (t < 3 ? "" : "\n" + t + ",police,0,0,90,0"));

        assertThat(Ran.numbers(
                        replay(trace, "cam=none", "applications=[{model: hazard-warning, origin: police, start: 1 s}]")
                                .rows("frames.csv", "sender", "police"),
                        "time_s"))
                .hasSizeGreaterThan(1)
                .satisfies(timesS -> assertThat(timesS[0]).isBetween(3.0, 4.01));
    }
}
