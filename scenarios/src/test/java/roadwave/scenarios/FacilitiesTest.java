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
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.VehicleState;

/** Stations over 802.11p, as the recorders see them. */
class FacilitiesTest {
    private static final String NEAR = "channel: free-space\n";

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

    @Test
    void stationsOfOnePhaseCollideAlwaysWithoutJitterAndSeldomWithIt() {
        String pair = NEAR + "duration: 100 s\n" + Ran.parked(2, 10);
        Ran jittered = Ran.of(pair, "cam.phase=20 ms");
        // Both must start in one slot of 13 us, out of the 77 in the window.
        double sameSlot = 13.0 / 1000;

        assertThat(Ran.of(pair, "cam={phase: 20 ms, jitter: 0 s}").metric("pdr"))
                .isZero();
        assertThat(jittered.metric("pdr")).isCloseTo(1 - sameSlot, within(4 * Math.sqrt(sameSlot / 1000)));
    }

    @Test
    void onlyTheEquippedShareSends() {
        assertThat(Ran.of("duration: 2 s\nroad: {length: 2 km}\ntraffic: {density: 50 /km, equippedShare: 0.3}")
                        .metric("cams_sent"))
                .isCloseTo(30 * 20, within(3.0));
    }
}
