package roadwave.sumo.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
import roadwave.mobility.VehicleState;

class RecordedTraceTest {
    private static final String HEADER = "time,id,x,y,angle,speed";

    @TempDir
    Path folder;

    private Replay replay(String trace, String... changes) throws IOException {
        return Replay.of("trace: {file: '" + Files.writeString(folder.resolve("t.csv"), trace) + "'}", changes);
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
        Replay run = change.isEmpty() ? replay(trace) : replay(trace, change);
        List<VehicleState> b =
                run.track("b").stream().filter(row -> row.timeS() > 0).toList();

        assertThat(Replay.numbers(b, VehicleState::yM))
                .containsExactly(new double[] {10, 20, 30, 40, 50, 60, 70, 80}, within(1e-3));
        assertThat(Replay.numbers(b, VehicleState::speedMps)).startsWith(20, 20, 20, 20, 20, 20, 20);
        assertThat(b).allMatch(row -> Math.abs(Math.IEEEremainder(row.headingDeg(), 360)) < 1e-3);
        assertThat(run.distancesM("a", "b"))
                .hasSizeGreaterThanOrEqualTo(8)
                .containsOnly(new double[] {100}, within(0.01));
        assertThat(run.notes()).noneMatch(note -> note.matches(".*(jump|contradicts|absent|check the units).*"));
    }

    @Test
    void latitudeAndLongitudeAreProjectedAndAMissingFixIsBridged() throws IOException {
        // At 60 degrees north, a degree of longitude is 55,800 m.
        Replay run = replay("timestamp,id,lat,lon"
                + rows(4, t -> (1714557600000L + 1000 * t) + ",a," + (t == 1 ? "0,0" : "60,13"))
                + rows(4, t -> (1714557600000L + 1000 * t) + ",b,60,13.01"));

        assertThat(run.distancesM("a", "b")).hasSize(7).containsOnly(new double[] {558}, within(0.1));
        assertThat(String.join("\n", run.notes())).contains("1 row(s) with no position", "ms since 1970", "projected");
    }

    @Test
    void aLongSilenceOfALoggerIsAnAbsenceUnlessItIsAllowed() throws IOException {
        String trace = "t,id,x,y" + rows(8, t -> (t < 4 ? t : t + 20) + ",a,0,0") + rows(28, t -> t + ".5,b,50,0");

        assertThat(replay(trace).at(10)).hasSize(1);
        assertThat(replay(trace).notes()).anyMatch(note -> note.contains("absent during 1 gap"));
        assertThat(replay(trace, "trace.longestGap=30 s").at(10)).hasSize(2);
    }

    @Test
    void radiansAreToldFromTheMotion() throws IOException {
        Replay run = replay(HEADER + rows(3, t -> t + ",a," + -20 * t + ",0,4.712389,20"));

        assertThat(run.samples().get(1).headingDeg()).isCloseTo(270, within(1e-3));
        assertThat(run.notes()).anyMatch(note -> note.contains("radians clockwise from north"));
    }

    @Test
    void withoutSpeedsAJumpIsToldByTheMovesAroundIt() throws IOException {
        Replay run = replay("timestep_time,id,x,y"
                + rows(
                        6,
                        t -> t + ",j," + (10 * t + (t > 2 ? 80 : 0)) + ",0\n" + t + ",fast," + 60 * Math.max(0, t - 2)
                                + ",9"));

        assertThat(Replay.numbers(run.track("j"), VehicleState::xM)).containsSequence(15, 20, 20, 110, 115);
        assertThat(run.notes()).singleElement().asString().contains("1 jump");
    }

    @ParameterizedTest
    @CsvSource({"20,130,heading contradicts", "72,90,check the units"})
    void whatContradictsTheMotionIsNoted(int speed, int angle, String warning) throws IOException {
        assertThat(replay(HEADER + rows(9, t -> t + ",a," + 20 * t + ",0," + angle + "," + speed))
                        .notes())
                .anyMatch(note -> note.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEFAULT_PEDTYPE", "tourist"})
    void aPersonInSumosOwnTableMayShareAVehiclesId(String type) throws IOException {
        String trace = "timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_type;vehicle_lane;vehicle_edge"
                + rows(2, t -> t + ";0;5;0;DEFAULT_VEHTYPE;e_0;\n" + t + ";0;200;0;" + type + ";;e");

        assertThat(replay(trace).vehicleIds()).hasSize(1);
        assertThat(replay(trace).notes()).singleElement().asString().contains("1 person(s)");
        assertThat(replay(trace, "trace.equippedPersonShare=1").radioIds()).contains("person.0");
    }

    @Test
    void framesNeedTheirRate() {
        assertThatThrownBy(() -> replay("frame,id,x,y\n1,a,0,0")).hasMessageContaining("trace.frameRate");
    }

    @Test
    void aTypesShareReplacesTheGeneralOneAndALargerShareOnlyAddsRadios() throws IOException {
        String trace = "time,id,type,x,y\n"
                + IntStream.range(0, 120)
                        .mapToObj(row -> row / 60 * 0.2 + (row % 2 == 0 ? ",b" : ",t") + row % 60
                                + (row % 2 == 0 ? ",bus," : ",taxi,") + row % 60 * 15 + ",0\n")
                        .collect(Collectors.joining());

        Set<String> buses = replay(trace, "trace.equippedShare=0", "trace.equippedShareByType={bus: 1}")
                .radioIds();
        Set<String> few = replay(trace, "trace.equippedShareByType={taxi: 0.3}").radioIds();
        Set<String> more =
                replay(trace, "trace.equippedShareByType={taxi: 0.7}").radioIds();

        assertThat(buses).hasSize(30).allMatch(id -> id.startsWith("b"));
        assertThat(few).containsAll(buses).hasSizeGreaterThan(30);
        assertThat(more).containsAll(few).hasSizeBetween(few.size() + 1, 59);
    }
}
