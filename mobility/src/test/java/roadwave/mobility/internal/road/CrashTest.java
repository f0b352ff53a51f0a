package roadwave.mobility.internal.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.internal.Drive;
import roadwave.mobility.internal.Drive.Sample;

/** The leader's front bumper starts at x = 1000 m, at 25 m/s. Cars are 4 m by 1.8 m. */
class CrashTest {
    private static final String ONE = "duration: 12 s\nplatoons: [{size: 1, speed: 25 m/s}]";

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
        Drive run = Drive.of(ONE, "vehicles=[{id: s, " + stranger + "}]");

        assertThat(run.crashes()).singleElement().satisfies(crash -> {
            assertThat(crash.followerId()).isEqualTo(follower);
            assertThat(crash.timeS()).isCloseTo(timeS, within(0.0011));
            assertThat(crash.closingSpeedMps()).isCloseTo(closingMps, within(0.01));
        });
        assertThat(Drive.numbers(run.at(12), Sample::speedMps)).containsExactly(0, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x: 1300 m, y: 1.81 m, heading: 270 deg, speed: 30 m/s", "x: 896 m, y: 1.81 m, speed: 45 m/s"})
    void aNearMissIsNone(String stranger) {
        Drive run = Drive.of(ONE, "vehicles=[{id: s, " + stranger + "}]");

        assertThat(run.crashes()).isEmpty();
        assertThat(run.samples()).noneMatch(row -> row.gapM() < 0);
    }

    @Test
    void listedVehiclesPassThroughEachOther() {
        assertThat(Drive.of(ONE, "vehicles=[{id: a, speed: 9 m/s}, {id: b, x: 50 m}]")
                        .crashes())
                .isEmpty();
    }

    @Test
    void trafficPilesUpBehindAWrongWayDriverWithoutPassingThrough() {
        Drive run = Drive.of("""
                duration: 30 s
                road: {length: 3 km, lanes: 1, directions: 1}
                traffic: {density: 30 /km}
                vehicles: [{id: s, x: 1500 m, y: 20 m, heading: 270 deg, speed: 30 m/s, sidesteps: [{at: 0 s, duration: 0.5 s, left: 20 m}]}]
                """);
        double[] xM = run.at(30).stream()
                .filter(row -> !row.id().equals("s"))
                .mapToDouble(row -> row.xM())
                .sorted()
                .toArray();

        assertThat(run.crashes()).isNotEmpty();
        assertThat(IntStream.range(1, xM.length)
                        .mapToDouble(car -> xM[car] - xM[car - 1])
                        .min()
                        .orElseThrow())
                .isGreaterThan(4 - 1e-3);
    }
}
