package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
    private static final String SILENT =
            "record: vehicles\ntraffic: {density: 60 /km, truckShare: 0.15, equippedShare: 0}\n";

    @ParameterizedTest
    @ValueSource(ints = {10, 60, 120})
    void runsAnHourWithoutACrashAtItsDensity(int density) {
        Ran run = Ran.of(
                SILENT + "duration: 1 h\nrecordInterval: 10 min\nroad: {length: 1500 m, lanes: 2}",
                "traffic.density=" + density + " /km");

        assertThat(run.metric("collisions")).isZero();
        assertThat(run.metric("min_gap_m")).isGreaterThan(1);
        assertThat(run.rows("vehicles.csv")).hasSize(7 * density * 3 / 2);
        assertThat(Arrays.stream(Ran.numbers(run.rows("vehicles.csv", "time_s", "3600"), "speed_mps"))
                        .average()
                        .orElseThrow())
                .isGreaterThan(10);
    }

    @Test
    void theSteadyGapMatchesTheClosedForm() {
        Ran run = Ran.of(
                SILENT + "duration: 600 s\nrecordInterval: 600 s\nroad: {length: 1 km, lanes: 1, directions: 1}",
                "traffic={density: 20 /km, speedSpread: 0, equippedShare: 0}");

        assertThat(run.rows("vehicles.csv", "time_s", "600")).hasSize(20).allSatisfy(row -> {
            double speedMps = row.number("speed_mps");
            assertThat((2 + 1.2 * speedMps) / Math.sqrt(1 - Math.pow(speedMps / (120 / 3.6), 4)))
                    .isCloseTo(50 - 4, within(0.01));
        });
    }

    @Test
    void theDensityHoldsAroundAPlatoonForALongDrive() {
        Ran run = Ran.of(SILENT + "duration: 2000 s\nrecordInterval: 20 s\nplatoons: [{size: 4, speed: 80 km/h}]");
        Map<String, List<Ran.Row>> byTime = run.rows("vehicles.csv").stream()
                .filter(row -> row.number("time_s") > 1000)
                .collect(Collectors.groupingBy(row -> row.text("time_s")));
        double nearby = byTime.values().stream()
                .mapToLong(rows -> rows.stream()
                                .filter(row ->
                                        Math.abs(row.number("x_m") - rows.get(0).number("x_m")) < 1000)
                                .count()
                        - 4)
                .average()
                .orElseThrow();

        assertThat(nearby / 2).isCloseTo(60, withinPercentage(15));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void laneChangesAndWanderMoveSidewaysSmoothly() {
        Ran run = Ran.of(SILENT + "duration: 60 s\nroad: {length: 1 km, wander: 0.3 m}");
        var lastM = new HashMap<String, Double>();
        double largestStepM = run.rows("vehicles.csv").stream()
                .mapToDouble(row -> Math.abs(row.number("y_m")
                        - Objects.requireNonNullElse(lastM.put(row.text("id"), row.number("y_m")), row.number("y_m"))))
                .max()
                .orElseThrow();

        // At its fastest, a change of 3.5 m in 4 s moves 1.31 m/s, and the sway up to 0.28 m/s.
        assertThat(largestStepM).isBetween(0.12, 0.16);
    }

    @Test
    void onlyTheEquippedShareSends() {
        assertThat(Ran.of("duration: 2 s\nroad: {length: 2 km}\ntraffic: {density: 50 /km, equippedShare: 0.3}")
                        .metric("cams_sent"))
                .isCloseTo(30 * 20, within(3.0));
    }
}
