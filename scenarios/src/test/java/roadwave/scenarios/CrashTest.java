package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The leader's front bumper starts at x = 1000 m, at 25 m/s. Cars are 4 m by 1.8 m. */
class CrashTest {
    private static final String ONE =
            "duration: 12 s\ncam: none\nrecord: vehicles\nplatoons: [{size: 1, speed: 25 m/s}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x: 1300 m, heading: 270 deg, speed: 30 m/s | p.0 | 5.4545 | 55",
                "x: 1100 m, y: 0 m, heading: 0 deg | p.0 | 3.964 | 25",
                "x: 1098 m, y: -240.9 m, heading: 0 deg, speed: 60 m/s | p.0 | 4 | 65",
                "x: 896 m, speed: 45 m/s | s | 5 | 20",
                "x: 999 m, y: 3.6 m, speed: 25 m/s, sidesteps: [{at: 1 s, left: -3.6 m}] | s | 3 | 1.35"
            })
    void anyOverlapWithADrivenVehicleIsACrash(String stranger, String follower, double timeS, double closingMps) {
        Ran run = Ran.of(ONE, "vehicles=[{id: s, " + stranger + "}]");

        assertThat(run.rows("crashes.csv")).singleElement().satisfies(crash -> {
            assertThat(crash.text("follower")).isEqualTo(follower);
            assertThat(crash.number("time_s")).isCloseTo(timeS, within(0.0011));
            assertThat(crash.number("closing_speed_mps")).isCloseTo(closingMps, within(0.01));
        });
        assertThat(run.metric("min_gap_m")).isZero();
        assertThat(Ran.numbers(run.rows("vehicles.csv", "time_s", "12"), "speed_mps"))
                .containsExactly(0, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x: 1300 m, y: 1.81 m, heading: 270 deg, speed: 30 m/s", "x: 896 m, y: 1.81 m, speed: 45 m/s"})
    void aNearMissIsNone(String stranger) {
        Ran run = Ran.of(ONE, "vehicles=[{id: s, " + stranger + "}]");

        assertThat(run.metric("crashed")).isZero();
        assertThat(run.rows("vehicles.csv")).noneMatch(row -> row.number("gap_m") < 0);
    }

    @Test
    void listedVehiclesPassThroughEachOther() {
        assertThat(Ran.of(ONE, "vehicles=[{id: a, speed: 9 m/s}, {id: b, x: 50 m}]")
                        .metric("collisions"))
                .isZero();
    }

    @Test
    void aVehicleOfATraceCanBeHit() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"), "time,id,x,y,angle,speed\n0,t,1300,0,270,30\n12,t,940,0,270,30\n");

        assertThat(Ran.of(ONE, "trace='" + trace + "'").column("crashes.csv", "time_s"))
                .containsExactly(new double[] {300 / 55.0}, within(0.0011));
    }

    @Test
    void trafficPilesUpBehindAWrongWayDriverWithoutPassingThrough() {
        Ran run = Ran.of("""
                duration: 30 s
                cam: none
                record: vehicles
                road: {length: 3 km, lanes: 1, directions: 1}
                traffic: {density: 30 /km}
                vehicles: [{id: s, x: 1500 m, y: 20 m, heading: 270 deg, speed: 30 m/s, sidesteps: [{at: 0 s, duration: 0.5 s, left: 20 m}]}]
                """);
        double[] xM = run.rows("vehicles.csv", "time_s", "30").stream()
                .filter(row -> !row.text("id").equals("s"))
                .mapToDouble(row -> row.number("x_m"))
                .sorted()
                .toArray();

        assertThat(run.metric("collisions")).isPositive();
        assertThat(IntStream.range(1, xM.length)
                        .mapToDouble(car -> xM[car] - xM[car - 1])
                        .min()
                        .orElseThrow())
                .isGreaterThan(4 - 1e-3);
    }

    @Test
    void aDriverBrakesForAVehicleOfATraceAsForAListedOne() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"), "time,id,x,y,angle,speed,type\n0,t,1100,0,90,10,car\n12,t,1220,0,90,10,car\n");
        Ran traced = Ran.of(ONE, "trace='" + trace + "'");

        // It is first seen one step of the road later, in which the gap closes by 1.5 m.
        assertThat(traced.metric("min_gap_m"))
                .isCloseTo(
                        Ran.of(ONE, "vehicles=[{id: t, x: 1100 m, speed: 10 m/s}]")
                                .metric("min_gap_m"),
                        within(1.5));
        assertThat(traced.metric("collisions")).isZero();
    }
}
