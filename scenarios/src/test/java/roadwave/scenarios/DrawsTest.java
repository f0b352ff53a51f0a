package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles drive by the values that draws.csv lists. */
class DrawsTest {
    private static final String VARYING = """
            duration: 10 s
            cam: none
            record: vehicles
            vehicleTypes:
              car: {maxDeceleration: {mean: 6 m/s^2, sd: 0.3 m/s^2, max: 7 m/s^2}, engineLag: {min: 0.2 s, max: 0.6 s}}
            """;

    private static double drawn(Ran run, String id, String key) {
        List<Ran.Row> rows = run.rows("draws.csv", "id", id).stream()
                .filter(row -> row.text("key").equals(key))
                .toList();
        assertThat(rows).hasSize(1);
        return rows.get(0).number("value");
    }

    private static double hardestBrakingMps2(Ran run, String id) {
        return -Arrays.stream(Ran.numbers(run.rows("vehicles.csv", "id", id), "acceleration_mps2"))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theStoppingDistanceFollowsFromTheDraws(int seed) {
        Ran run = Ran.of(
                VARYING + "platoons: [{size: 1, speed: 25 m/s, position: 0 m}]",
                "platoons.0.leader={model: braking, start: {min: 1 s, max: 3 s}, deceleration: {min: 8 m/s^2, max: 9 m/s^2}}",
                "seed=" + seed);
        double startS = Math.ceil(100 * drawn(run, "p", "start")) / 100;
        double commandMps2 = drawn(run, "p", "deceleration");
        double limitMps2 = drawn(run, "p.0", "maxDeceleration");
        double lagS = drawn(run, "p.0", "engineLag");

        // The braking rises as 1 − exp(−t/lag) toward the command, and stays at the limit from there.
        double riseS = -lagS * Math.log(1 - limitMps2 / commandMps2);
        double lostMps = commandMps2 * riseS - lagS * limitMps2;
        double riseM = 25 * riseS - commandMps2 * riseS * riseS / 2 + lagS * lostMps;
        double stopM = 25 * startS + riseM + Math.pow(25 - lostMps, 2) / (2 * limitMps2);
        // Steps of 10 ms bring the rise forward by up to half of one.
        assertThat(run.rows("vehicles.csv", "time_s", "10").get(0).number("x_m"))
                .isBetween(stopM - 25 * 0.005, stopM);
    }

    @Test
    void aVehicleKeepsItsQuantileWhateverElseChanges() {
        String platoon = VARYING + "platoons: [{size: 2, manoeuvres: [{model: join, at: 1 s}]}]";
        Ran run = Ran.of(platoon, "duration=1 s");
        Ran other = Ran.of(platoon, "duration=1 s", "platoons.0.size=5", "vehicleTypes.car.engineLag.max=1 s");

        assertThat(run.rows("draws.csv")).hasSize(6);
        for (String id : List.of("p.0", "p.1", "p.2")) {
            assertThat(drawn(other, id, "maxDeceleration")).isEqualTo(drawn(run, id, "maxDeceleration"));
            assertThat(drawn(other, id, "engineLag") - 0.2)
                    .isCloseTo(2 * (drawn(run, id, "engineLag") - 0.2), within(1e-12));
        }
        assertThat(Ran.of(platoon, "duration=1 s", "seed=2").column("draws.csv", "value"))
                .doesNotContain(run.column("draws.csv", "value"));
    }

    @Test
    void trafficDrawsItsLimitsAndNoLag() {
        Ran run = Ran.of(
                VARYING + "traffic: {density: 60 /km, truckShare: 0}",
                "duration=3 s",
                "vehicleTypes.car.maxDeceleration={min: 0.01 m/s^2, max: 0.02 m/s^2}");
        double[] limitsMps2 = run.column("draws.csv", "value");

        assertThat(limitsMps2).hasSize((int) run.metric("vehicles")).hasSizeGreaterThan(300);
        assertThat(new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovTest(new UniformRealDistribution(0.01, 0.02), limitsMps2))
                .isGreaterThan(0.001);
        Ran.Row hardest = run.rows("vehicles.csv").stream()
                .min((a, b) -> Double.compare(a.number("acceleration_mps2"), b.number("acceleration_mps2")))
                .orElseThrow();
        assertThat(-hardest.number("acceleration_mps2"))
                .isCloseTo(drawn(run, hardest.text("id"), "maxDeceleration"), within(1e-6));
    }

    @Test
    void aListedVehicleDrawsItsBrakesWhenItIsHit() {
        Ran run = Ran.of(VARYING + """
                platoons: [{size: 1, speed: 20 m/s, position: 100 m}]
                vehicles: [{id: fast, x: 80 m, speed: 27 m/s}, {id: far, x: 900 m, speed: 27 m/s}]
                """);

        assertThat(run.rows("draws.csv")).extracting(row -> row.text("id")).containsExactly("p.0", "p.0", "fast");
        assertThat(hardestBrakingMps2(run, "fast")).isCloseTo(drawn(run, "fast", "maxDeceleration"), within(1e-6));
        assertThat(run.metric("closing_speed_mps.first")).isCloseTo(7, within(1e-9));
    }

    @Test
    void aPlainRunWithoutACrashHasNeitherDrawsNorAClosingSpeed() {
        Ran run = Ran.of("duration: 1 s\nplatoons: [{size: 2}]");

        assertThat(run.fileNames()).doesNotContain("draws.csv");
        assertThat(run.metric("closing_speed_mps.first")).isNaN();
        assertThat(run.metric("closing_speed_mps.max")).isNaN();
    }
}
