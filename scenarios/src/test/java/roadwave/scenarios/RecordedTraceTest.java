package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordedTraceTest {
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

    /** Two 5 m cars drive north at 20 m/s, with their bumpers at 100 m and 0 m at first. */
    static Stream<Arguments> recordings() {
        return Stream.of(
                Arguments.of(
                        HEADER
                                + rows(5, t -> t + ",a,0," + (100 + 20 * t) + ",0,20")
                                + rows(5, t -> t + ",b,0," + 20 * t + ",0,20"),
                        ""),
                Arguments.of(
                        HEADER
                                + rows(
                                        5,
                                        t -> (4 - t) + ",a,0," + (180 - 20 * t) + ",0,20\n" + (4 - t) + ",b,0,"
                                                + (80 - 20 * t) + ",0,20"),
                        ""),
                Arguments.of(
                        HEADER
                                + rows(
                                        5,
                                        t -> t + ",a,0," + (100 + 20 * t) + ",0,20\n" + (t + 0.4) + ",b,0,"
                                                + (8 + 20 * t) + ",0,20"),
                        ""),
                Arguments.of(
                        HEADER
                                + rows(
                                        41,
                                        t -> t / 10.0 + ",a,0," + (100 + 2 * t) + ",0,20"
                                                + (t % 10 == 0 ? "\n" + t / 10 + ",b,0," + 2 * t + ",0,20" : "")),
                        ""),
                Arguments.of(
                        HEADER
                                + rows(
                                        5,
                                        t -> t + ",a,0," + (100 + 20 * t) + ",1.5707963268,20\n" + t + ",b,0," + 20 * t
                                                + ",1.5707963268,20"),
                        "trace.units={heading: rad}"),
                Arguments.of(
                        "trackId,frame,xCenter,yCenter,heading,length,width"
                                + rows(5, t -> "a," + 25 * t + ",0," + (97.5 + 20 * t) + ",90,5,2")
                                + rows(5, t -> "b," + 25 * t + ",0," + (20 * t - 2.5) + ",90,5,2"),
                        "trace.frameRate=25 Hz"),
                Arguments.of(
                        "track_id,timestamp_ms,x,y,psi_rad"
                                + rows(
                                        5,
                                        t -> "a," + 1000 * t + ",0," + (95 + 20 * t) + ",1.5707963268"
                                                + (t == 2
                                                        ? ""
                                                        : "\nb," + 1000 * t + ",0," + (20 * t - 5) + ",1.5707963268")),
                        "trace.reference=rear"),
                Arguments.of(
                        "Time (UTC);Vehicle;x [km];y [km];Speed (km/h)"
                                + rows(
                                        5,
                                        t -> "2024-05-01T10:00:0" + t + "Z;a;0;" + (0.1 + 0.02 * t)
                                                + ";72\n2024-05-01T10:00:0" + t + "Z;b;0;" + 0.02 * t + ";72"),
                        ""),
                Arguments.of(
                        rows(5, t -> "a " + (100 + 20 * t) + " 0 " + t + "\nb " + 20 * t + " 0 " + t),
                        "trace.columns={id: 1, y: 2, x: 3, time: 4}"));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void everyRecordingGivesTheSameDrive(String trace, String change) throws IOException {
        Ran run = change.isEmpty() ? replay(trace) : replay(trace, change);
        List<Ran.Row> b = run.rows("vehicles.csv", "id", "b").stream()
                .filter(row -> row.number("time_s") > 0)
                .toList();

        assertThat(Ran.numbers(b, "y_m")).containsExactly(new double[] {10, 20, 30, 40, 50, 60, 70, 80}, within(1e-3));
        assertThat(Ran.numbers(b, "speed_mps")).startsWith(20, 20, 20, 20, 20, 20, 20);
        assertThat(b).allMatch(row -> Math.abs(Math.IEEEremainder(row.number("heading_deg"), 360)) < 1e-3);
        assertThat(run.rows("frames.csv"))
                .hasSizeGreaterThan(68)
                .allMatch(row -> Math.abs(row.number("distance_m") - 100) < 0.01);
        assertThat(run.result.notes()).noneMatch(note -> note.matches(".*(jump|contradicts|absent|check the units).*"));
    }

    @Test
    void latitudeAndLongitudeAreProjectedAndAMissingFixIsBridged() throws IOException {
        // At 60 degrees north, a degree of longitude is 55,800 m.
        Ran run = replay("timestamp,id,lat,lon"
                + rows(4, t -> (1714557600000L + 1000 * t) + ",a," + (t == 1 ? "0,0" : "60,13"))
                + rows(4, t -> (1714557600000L + 1000 * t) + ",b,60,13.01"));

        assertThat(run.rows("frames.csv"))
                .hasSizeGreaterThan(57)
                .allMatch(row -> Math.abs(row.number("distance_m") - 558) < 0.1);
        assertThat(String.join("\n", run.result.notes()))
                .contains("1 row(s) with no position", "ms since 1970", "projected");
    }

    @Test
    void aLongSilenceOfALoggerIsAnAbsenceUnlessItIsAllowed() throws IOException {
        String trace = "t,id,x,y" + rows(8, t -> (t < 4 ? t : t + 20) + ",a,0,0") + rows(28, t -> t + ".5,b,50,0");

        assertThat(replay(trace).rows("vehicles.csv", "time_s", "10")).hasSize(1);
        assertThat(replay(trace).result.notes()).anyMatch(note -> note.contains("absent during 1 gap"));
        assertThat(replay(trace, "trace.longestGap=30 s").rows("vehicles.csv", "time_s", "10"))
                .hasSize(2);
    }

    @Test
    void radiansAreToldFromTheMotion() throws IOException {
        Ran run = replay(HEADER + rows(3, t -> t + ",a," + -20 * t + ",0,4.712389,20"));

        assertThat(run.rows("vehicles.csv").get(1).number("heading_deg")).isCloseTo(270, within(1e-3));
        assertThat(run.result.notes()).anyMatch(note -> note.contains("radians clockwise from north"));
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
    void withoutSpeedsAJumpIsToldByTheMovesAroundIt() throws IOException {
        Ran run = replay("timestep_time,id,x,y"
                + rows(
                        6,
                        t -> t + ",j," + (10 * t + (t > 2 ? 80 : 0)) + ",0\n" + t + ",fast," + 60 * Math.max(0, t - 2)
                                + ",9"));

        assertThat(Ran.numbers(run.rows("vehicles.csv", "id", "j"), "x_m")).containsSequence(15, 20, 20, 110, 115);
        assertThat(run.result.notes()).singleElement().asString().contains("1 jump");
    }

    @ParameterizedTest
    @CsvSource({"20,130,heading contradicts", "72,90,check the units"})
    void whatContradictsTheMotionIsNoted(int speed, int angle, String warning) throws IOException {
        assertThat(replay(HEADER + rows(9, t -> t + ",a," + 20 * t + ",0," + angle + "," + speed))
                        .result
                        .notes())
                .anyMatch(note -> note.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEFAULT_PEDTYPE", "tourist"})
    void aPersonInSumosOwnTableMayShareAVehiclesId(String type) throws IOException {
        String trace = "timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_type;vehicle_lane;vehicle_edge"
                + rows(2, t -> t + ";0;5;0;DEFAULT_VEHTYPE;e_0;\n" + t + ";0;200;0;" + type + ";;e");

        assertThat(replay(trace).metric("vehicles")).isEqualTo(1);
        assertThat(replay(trace).result.notes()).singleElement().asString().contains("1 person(s)");
        assertThat(replay(trace, "trace.equippedPersonShare=1").rows("frames.csv", "sender", "person.0"))
                .isNotEmpty();
    }

    @Test
    void framesNeedTheirRate() {
        assertThatThrownBy(() -> replay("frame,id,x,y\n1,a,0,0")).hasMessageContaining("trace.frameRate");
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
