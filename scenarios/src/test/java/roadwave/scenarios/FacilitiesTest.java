package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.VehicleState;

class FacilitiesTest {
    private static final String NEAR = "channel: free-space\n";

    @ParameterizedTest
    @CsvSource({"0, 1.0", "15, 0.3", "25, 0.2", "30, 0.2", "40, 0.2", "41, 0.1"})
    void etsiIntervalsFollowTheSpeed(int speedMps, double intervalS) {
        Ran run = Ran.of(NEAR
                + "duration: 20 s\ncam: etsi\nvehicles: [{id: a, speed: %1$d m/s}, {id: b, y: 9 m, speed: %1$d m/s}]"
                        .formatted(speedMps));

        assertThat(run.metric("inter_reception_time_s.mean")).isCloseTo(intervalS, within(1e-4));
        assertThat(run.metric("inter_reception_time_s.max")).isCloseTo(intervalS, within(1e-3));
    }

    @Test
    void camSizesFollowTheirWeights() {
        Ran run = Ran.of(NEAR + "duration: 1000 s\ncam: {sizes: [{size: 162 B, weight: 3}, {size: 344 B}]}\n"
                + Ran.parked(1, 0));

        // 312 us and 560 us on air.
        assertThat(run.metric("cbr") / 10).isCloseTo(0.75 * 312e-6 + 0.25 * 560e-6, within(4 * 107e-6 / 100));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100})
    void limericSettlesAtItsFixedPoint(int stations) {
        Ran run = Ran.of(
                NEAR + "duration: 60 s\nwarmup: 40 s\ndcc: limeric\ncam: {rate: 100 Hz}\n" + Ran.parked(stations, 0.5));
        double dutyCycle = run.metric("cams_sent") * 632e-6 / 20 / stations;

        // The update's own balance holds whatever overlaps; the closed form assumes that no frames do.
        assertThat(dutyCycle).isCloseTo(0.0012 * (0.68 - run.metric("cbr")) / 0.016, withinPercentage(2));
        assertThat(dutyCycle)
                .isCloseTo(
                        0.0012 * 0.68 / (0.016 + stations * 0.0012 * run.metric("cbr") / (stations * dutyCycle)),
                        withinPercentage(1));
        assertThat(run.metric("cbr")).isCloseTo(stations * 0.0012 * 0.68 / (0.016 + stations * 0.0012), within(0.01));
    }

    @Test
    void reactiveControlHoldsEachStateToItsInterval() {
        String scenario = NEAR + "duration: 30 s\nwarmup: 10 s\ndcc: reactive\ncam: {rate: 100 Hz}\n";

        assertThat(Ran.of(scenario + Ran.parked(10, 1)).metric("cams_sent")).isEqualTo(10 * 20 * 10);
        // At 10 Hz these would load the channel by 0.63, and at 5 Hz by 0.32, which is the first active state.
        assertThat(Ran.of(scenario + Ran.parked(100, 1), "cam.rate=10 Hz").metric("cams_sent") / 100 / 20)
                .isBetween(2.5, 10.0 * 0.4 / 0.63);
    }

    @Test
    void hardBrakingWarnsTheFollowers() {
        String scenario =
                "duration: 12 s\napplications: [{model: brake-light, nodes: p.0}, {model: brake-light, nodes: [p.1, p.2], deceleration: 20 m/s^2}]\nplatoons: [{size: 3, leader: braking}]";
        Ran run = Ran.of(scenario);

        assertThat(run.metric("app.brake_light_events.count")).isEqualTo(1);
        assertThat(run.metric("app.brake_light_latency_s.count")).isEqualTo(2);
        assertThat(run.metric("app.brake_light_latency_s.max")).isLessThan(0.002);
        assertThat(Ran.of(scenario, "platoons.0.leader.deceleration=6 m/s^2")
                        .result
                        .summary()
                        .metrics())
                .doesNotContainKey("app.brake_light_events.count");
    }

    @Test
    void aHazardIsRepeatedAndReachesOnlyItsArea() {
        Ran run = Ran.of(NEAR
                + "duration: 30 s\nroadsideUnits: [{id: r, x: 0 m, y: 5 m}]\napplications: [{model: hazard-warning, origin: r, start: 1 s, radius: 250 m}]\n"
                + Ran.parked(6, 100));

        assertThat(run.metric("app.hazard_denms.count")).isEqualTo(40);
        assertThat(run.metric("app.hazard_latency_s.count")).isEqualTo(3);
        assertThat(run.metric("vehicles")).isEqualTo(6);
    }

    @Test
    void aUsersRelayCarriesAWarningHopByHop() {
        Path example = Ran.EXAMPLES.resolve("warning-relay.yaml");

        assertThat(Ran.of(example, "applications.0.mostHops=1").metric("app.distance_m.max"))
                .isLessThan(2500);
        assertThat(Ran.of(example, "applications.0.mostHops=16").metric("app.distance_m.max"))
                .isGreaterThan(4500);
    }

    @Test
    void aTypeHasItsOwnPowerAndRate() {
        Ran run = Ran.of(
                NEAR
                        + "duration: 10 s\nrecord: frames\nvehicleTypes: {truck: {txPower: 30 dBm, bitrate: 3 Mbit/s}}\nvehicles: [{id: a}, {id: t, type: truck, x: 99 m}]");

        assertThat(run.rows("frames.csv", "sender", "t").get(0).number("rx_power_dbm")
                        - run.rows("frames.csv", "sender", "a").get(0).number("rx_power_dbm"))
                .isCloseTo(10, within(0.003));
        assertThat(run.metric("cbr")).isCloseTo(10 * (632e-6 + 1216e-6), within(2e-4));
    }

    @Property(seed = "7", tries = 25)
    void everyOfferedFrameIsReceivedOrLostToOneCause(@ForAll @IntRange(min = 1, max = 1000) int seed) {
        var random = new Random(seed);
        String scenario = """
                duration: 1.5 s
                seed: %d
                road: {length: 300 m}
                traffic: {density: 100 /km, truckShare: 0.2}
                cam: {rate: %d Hz, size: %d B}
                radio: {txPower: %d dBm, captureSinr: %d dB}
                mac: {queueLength: 2, eifs: %b}
                channel: {fading: nakagami}
                faults: [{model: loss, probability: 0.1}]
                """.formatted(
                        seed,
                        5 + random.nextInt(200),
                        50 + random.nextInt(1000),
                        random.nextInt(20) - 10,
                        5 + random.nextInt(50),
                        random.nextBoolean());
        var generated = new AtomicInteger();
        Scenario.parse(scenario)
                .with(new SimulationListener() {
                    @Override
                    public void camGenerated(VehicleState cam) {
                        generated.incrementAndGet();
                    }
                })
                .run();
        double outcomes = Ran.of(scenario).rows("pdr.csv").stream()
                .flatMapToDouble(row -> row.cells().keySet().stream()
                        .filter(name -> name.matches("lost_.*|received"))
                        .mapToDouble(row::number))
                .sum();

        // All 30 vehicles are always in range of each other.
        assertThat(outcomes).isEqualTo(29.0 * generated.get());
    }

    @Test
    void theCausesInTheTableAreThoseOfTheFrameLog() {
        Ran run = Ran.of(
                "duration: 2 s\nrecord: frames\nradio: {txPower: 5 dBm}\nchannel: {fading: nakagami}\ncam: {rate: 40 Hz}\nfaults: [{model: loss, probability: 0.1}]\n"
                        + Ran.parked(30, 30));
        Map<String, Long> logged = run.rows("frames.csv").stream()
                .collect(Collectors.groupingBy(row -> row.text("outcome"), Collectors.counting()));

        assertThat(logged)
                .containsOnlyKeys(
                        "received", "below_sensitivity", "half_duplex", "receiver_busy", "noise", "collision", "fault");
        logged.forEach((outcome, count) -> assertThat(
                        Arrays.stream(run.column("pdr.csv", outcome.equals("received") ? outcome : "lost_" + outcome))
                                .sum())
                .isEqualTo((double) count));
    }
}
