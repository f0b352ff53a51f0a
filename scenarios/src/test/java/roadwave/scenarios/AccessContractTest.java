package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stations and recorders work over {@link IdealAccess}, so the contract is all that they need. */
class AccessContractTest {
    private static final String PAIR = """
            duration: 20 s
            access: {model: ideal, near: 100 m, far: 200 m}
            cam: {model: periodic, rate: 10 Hz, jitter: 0 s}
            vehicles: [{id: a, x: 0 m}, {id: b, x: 50 m}]
            """;

    @ParameterizedTest
    @CsvSource({"50 m, 0.001", "150 m, 0.002"})
    void ageCountsFromTheFirstCopyThatArrives(String x, double latencyS) {
        Ran ran = Ran.of(PAIR, "vehicles.1.x=" + x);

        assertThat(ran.metric("pdr")).isEqualTo(1);
        assertThat(ran.metric("cams_sent")).isEqualTo(400);
        assertThat(ran.metric("data_age_s.max")).isCloseTo(0.1, within(1e-9));
        assertThat(ran.metric("age_of_information_s.max")).isCloseTo(0.1 + latencyS, within(1e-9));
        assertThat(ran.metric("latency_s.p50")).isEqualTo(latencyS);
        assertThat(ran.metric("latency_s.max")).isEqualTo(latencyS);
    }

    @Test
    void aPacketIsSettledOnceHoweverOftenItIsOnAir() {
        Ran ran = Ran.of(
                PAIR,
                "vehicles=[{id: a, x: 0 m}, {id: b, x: 60 m}, {id: c, x: 230 m}]",
                "record=[frames, messages, replay]");

        assertThat(ran.rows("transmissions.csv")).hasSize(2 * 600);
        assertThat(ran.rows("frames.csv")).hasSize(2 * 2 * 600);
        assertThat(ran.rows("cams.csv", "event", "sent")).hasSize(600);
        assertThat(ran.column("pdr.csv", "offered")).startsWith(0, 400, 0, 400, 400);
        assertThat(ran.column("pdr.csv", "received")).startsWith(0, 400, 0, 400, 0);
        assertThat(ran.column("pdr.csv", "lost_below_sensitivity")).startsWith(0, 0, 0, 0, 400);
    }

    @Test
    void faultsActOnEachCopy() {
        Ran ran = Ran.of(PAIR, "duration=200 s", "faults=[{model: loss, probability: 0.5}]");

        // Four standard deviations of 4000 CAMs.
        assertThat(ran.metric("pdr")).isCloseTo(1 - 0.5 * 0.5, within(0.028));
    }

    @Test
    void theDefaultIsIeee80211p() {
        String cars = "duration: 2 s\n" + Ran.parked(5, 100);

        assertThat(Ran.of(cars, "access={model: ieee80211p}").result.fingerprint())
                .isEqualTo(Ran.of(cars).result.fingerprint())
                .isNotEqualTo(Ran.of(cars, "access=ideal").result.fingerprint());
    }
}
