package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A four-car CACC platoon among signals, turns, lane drops and other traffic, in a real SUMO. */
@Tag("validation")
class TownTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.rangeClosed(Integer.getInteger("towns.from", 1), Integer.getInteger("towns.to", 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withItsRadioThePlatoonEndsItsRouteAndWithoutItCrashes(int seed) throws Exception {
        var town = new Town(folder, seed);
        Ran run = Ran.of(town.scenario(), "seed=" + seed);
        List<String> crossings = town.crossings();
        System.out.printf(
                Locale.ROOT,
                "Town %d: least gap %.2f m, %d crossings at signals, %d lane changes as one, %d cuts, %.0f s out of place%n",
                seed,
                run.metric("platoon.min_gap_m"),
                crossings.stream().filter(state -> !state.equals("none")).count(),
                run.rows("platoon-log.csv", "event", "lane change").size(),
                run.rows("platoon-log.csv", "event", "cut off").size(),
                run.metric("platoon.out_of_place_s"));

        assertThat(run.rows("crashes.csv")).isEmpty();
        assertThat(town.arrivedMembers()).containsExactlyInAnyOrderElementsOf(Town.MEMBERS);
        assertThat(crossings).hasSize(4 * 8).doesNotContain("r", "teleport");

        // The vType's emergencyDecel, and the FCD's rounding of two speeds.
        assertThat(town.hardestBrakingMps2()).isLessThan(9 + 0.101);

        double cutS = beforeFirstBrakingS(run);
        assertCrashes(Ran.of(
                town.scenario(),
                "seed=" + seed,
                "duration=" + (cutS + 15) + " s",
                "faults=[{model: outage, from: " + cutS + " s}]"));
    }

    /** Stale data is harmless until the leader does something: here, loses 4 m/s within four rows. */
    private static double beforeFirstBrakingS(Ran run) {
        List<Ran.Row> leader = run.rows("member-series.csv", "id", "p.0");
        int row = IntStream.range(1, leader.size() - 4)
                .filter(each -> leader.get(each).number("speed_mps")
                                - leader.get(each + 4).number("speed_mps")
                        > 4)
                .findFirst()
                .orElseThrow();
        return leader.get(row - 1).number("time_s");
    }

    private static void assertCrashes(Ran run) {
        assertThat(run.rows("crashes.csv")).anySatisfy(crash -> {
            assertThat(Town.MEMBERS.indexOf(crash.text("follower")))
                    .isEqualTo(Town.MEMBERS.indexOf(crash.text("leader")) + 1)
                    .isPositive();
            assertThat(crash.number("closing_speed_mps")).isPositive();
        });
        assertThat(run.metric("platoon.min_gap_m")).isZero();
    }
}
