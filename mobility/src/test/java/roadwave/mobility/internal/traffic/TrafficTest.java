package roadwave.mobility.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.internal.Drive;
import roadwave.mobility.internal.Drive.Sample;

class TrafficTest {
    private static final String TRAFFIC = "traffic: {density: 60 /km, truckShare: 0.15}\n";

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(ints = {10, 60, 120})
    void runsAnHourWithoutACrashAtItsDensity(int density) {
        Drive run = Drive.of(
                TRAFFIC + "duration: 1 h\nrecordInterval: 10 min\nroad: {length: 1500 m, lanes: 2}",
                "traffic.density=" + density + " /km");

        assertThat(run.crashes()).isEmpty();
        assertThat(run.leastGapM()).isGreaterThan(1);
        assertThat(run.samples()).hasSize(7 * density * 3 / 2);
        assertThat(Arrays.stream(Drive.numbers(run.at(3600), Sample::speedMps))
                        .average()
                        .orElseThrow())
                .isGreaterThan(10);
    }

    @Test
    void theSteadyGapMatchesTheClosedForm() {
        Drive run = Drive.of(
                TRAFFIC + "duration: 600 s\nrecordInterval: 600 s\nroad: {length: 1 km, lanes: 1, directions: 1}",
                "traffic={density: 20 /km, speedSpread: 0}");

        assertThat(run.at(600)).hasSize(20).allSatisfy(row -> {
            double speedMps = row.speedMps();
            assertThat((2 + 1.2 * speedMps) / Math.sqrt(1 - Math.pow(speedMps / (120 / 3.6), 4)))
                    .isCloseTo(50 - 4, within(0.01));
        });
    }

    @Test
    void theDensityHoldsAroundAPlatoonForALongDrive() {
        Drive run = Drive.of(TRAFFIC + "duration: 2000 s\nrecordInterval: 20 s\nplatoons: [{size: 4, speed: 80 km/h}]");
        Map<Double, List<Sample>> byTime =
                run.samples().stream().filter(row -> row.timeS() > 1000).collect(Collectors.groupingBy(Sample::timeS));
        double nearby = byTime.values().stream()
                .mapToLong(rows -> rows.stream()
                                .filter(row -> Math.abs(row.xM() - rows.get(0).xM()) < 1000)
                                .count()
                        - 4)
                .average()
                .orElseThrow();

        assertThat(nearby / 2).isCloseTo(60, withinPercentage(15));
        assertThat(run.crashes()).isEmpty();
    }

    @Test
    void laneChangesAndWanderMoveSidewaysSmoothly() {
        Drive run = Drive.of(TRAFFIC + "duration: 60 s\nroad: {length: 1 km, wander: 0.3 m}");
        var lastM = new HashMap<String, Double>();
        double largestStepM = run.samples().stream()
                .mapToDouble(row ->
                        Math.abs(row.yM() - Objects.requireNonNullElse(lastM.put(row.id(), row.yM()), row.yM())))
                .max()
                .orElseThrow();

        // At its fastest, a change of 3.5 m in 4 s moves 1.31 m/s, and the sway up to 0.28 m/s.
        assertThat(largestStepM).isBetween(0.12, 0.16);
    }
}
