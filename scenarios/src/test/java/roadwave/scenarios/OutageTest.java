package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as loss's doing, and what counts when nothing arrives. */
class OutageTest {
    private static final String PAIR = "duration: 100 s\nchannel: free-space\n" + Ran.parked(2, 50);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "faults=[{model: delay, delay: 250 ms}]",
                "faults=[{model: delay, delay: 0 ms, jitter: 400 ms}]",
                "faults=[{model: delay, delay: 2 s, from: 10 s, to: 20 s}]",
                "cam=etsi",
                "cam.rate=0.5 Hz",
                "cam.jitter=100 ms",
                "dcc={model: limeric, minDutyCycle: 0.001, maxDutyCycle: 0.001}"
            })
    void aLinkThatLosesNothingHasNoOutage(String change) {
        Ran run = Ran.of(PAIR, change);

        assertThat(run.metric("pdr")).isEqualTo(1);
        assertThat(run.metric("data_age_s.max")).isGreaterThan(0.099);
        assertThat(run.metric("conditional_data_age_s.max")).isNaN();
        assertThat(run.metric("outage_length_s.max")).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"10, 0", "10, 250", "1, 0", "1, 1500"})
    void oneLostCamIsConditionalFromOnePeriodToTwo(double rateHz, int delayMs) {
        double periodS = 1 / rateHz;
        Ran run = Ran.of(
                PAIR,
                "cam={rate: " + rateHz + " Hz, jitter: 0 s}",
                "faults=[{model: delay, delay: %d ms}, {model: outage, senders: v0, from: 5 s, to: %s s}]"
                        .formatted(delayMs, 5 + periodS));
        double slotS = 13e-6;

        assertThat(Ran.numbers(run.rows("data-age.csv", "metric", "outage_length"), "weight"))
                .containsExactly(1);
        assertThat(run.metric("outage_length_s.mean")).isCloseTo(2 * periodS, within(slotS));
        assertThat(run.metric("conditional_data_age_s.mean")).isCloseTo(1.5 * periodS, within(slotS));
    }

    @Test
    void aPairThatIsNeverHeardIsOverTheDeadlineOnceItHasBeenInRangeThatLong() {
        Ran run = Ran.of(
                "duration: 60 s\nmetrics: {range: 300 m}\nrecord: pairs\nfaults: [outage]\nvehicles: [{id: a, x: -600 m, y: 3 m, speed: 20 m/s}, {id: b, y: 3 m}]");

        assertThat(run.metric("before_first_reception_s")).isCloseTo(2 * 30, within(1e-6));
        assertThat(run.metric("over_deadline_share")).isCloseTo(29.7 / 30, within(1e-6));
        assertThat(run.column("pairs.csv", "over_deadline_share")).containsOnly(new double[] {29.7 / 30}, within(1e-6));
        assertThat(run.metric("data_age_s.mean")).isNaN();
    }

    @Test
    void aSenderWhoseFirstCamNeverComesIsUnheardAllTheTime() {
        Ran run = Ran.of(PAIR, "cam.phase=200 s");

        assertThat(run.metric("before_first_reception_s")).isEqualTo(200);
        assertThat(run.metric("over_deadline_share")).isCloseTo(0.997, within(1e-9));
        assertThat(Ran.of(PAIR, "cam=none").metric("over_deadline_share")).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"1000 m, 0, 10 Hz", "1 m, 0, 10 Hz", "1000 m, 3, 10 Hz", "1000 m, 3, 0.2 Hz"})
    void thePositionErrorFollowsASenderThatBrakesInASilence(String binWidth, int warmupS, String rate) {
        Ran run = Ran.of(
                """
                duration: 60 s
                channel: free-space
                record: [vehicles, messages]
                platoons: [{size: 1, leader: {model: braking, deceleration: 3 m/s^2, start: 3 s}}]
                roadsideUnits: [{id: r, x: 1000 m, y: 9 m}]
                faults: [{model: outage, from: 50 ms}]
                """,
                "metrics.binWidth=" + binWidth,
                "warmup=" + warmupS + " s",
                "cam={phase: 0 s, jitter: 0 s, rate: " + rate + "}");
        double[] errorsM = run.rows("vehicles.csv").stream()
                .filter(row -> row.number("time_s") >= warmupS)
                .mapToDouble(row -> row.number("x_m") - 1000)
                .toArray();
        double meanM =
                (Arrays.stream(errorsM).sum() - (errorsM[0] + errorsM[errorsM.length - 1]) / 2) / (errorsM.length - 1);

        // Chords of up to 0.35 s under 3 m/s² miss by at most a·h²/12.
        assertThat(run.metric("position_error_m.mean")).isCloseTo(meanM, within(3 * 0.35 * 0.35 / 12));
    }

    @Test
    void onlyThoseInTheAreaAtTheStartHaveALatency() {
        String scenario = """
                duration: 12 s
                cam: none
                channel: free-space
                roadsideUnits: [{id: r, x: 0 m, y: -5 m}]
                vehicles: [{id: in, x: 100 m}, {id: deaf, x: 200 m}, {id: comes, x: -700 m, speed: 30 m/s}, {id: far, x: 900 m}]
                faults: [{model: outage, receivers: deaf}]
                applications: [{model: hazard-warning, origin: r, start: 1 s, radius: 500 m}]
                """;
        Ran run = Ran.of(scenario);

        assertThat(run.metric("app.hazard_latency_s.count")).isEqualTo(1);
        assertThat(run.metric("app.hazard_latency_s.mean")).isBetween(496e-6, 509e-6);
        assertThat(run.metric("vehicles")).as("the unit is none").isEqualTo(4);
        assertThat(run.metric("app.hazard_in_area.count")).isEqualTo(2);
        assertThat(run.metric("app.hazard_in_area.warned_share")).isEqualTo(0.5);
        // It enters at 6.67 s, and the next repeat is at 7 s.
        assertThat(run.metric("app.hazard_warned_later_s.mean")).isCloseTo(6, within(0.001));
        assertThat(Ran.of(scenario, "warmup=2 s").result.summary().metrics())
                .doesNotContainKey("app.hazard_warned_later_s.mean");
    }

    @Test
    void twoWarningsOfOneKindWarnEachNodeOnce() {
        Ran run = Ran.of(
                "duration: 3 s\ncam: none\nchannel: free-space\napplications: [{model: hazard-warning, origin: v0, start: 1 s}, {model: hazard-warning, origin: v1, start: 1.2 s}]\n"
                        + Ran.parked(4, 20));

        assertThat(run.metric("app.hazard_latency_s.count")).isEqualTo(2 * 3);
    }

    @Test
    void lateInformationIsOverTheDeadlineThoughItArrivesOnTime() {
        Ran run = Ran.of(PAIR, "warmup=1 s", "cam.jitter=0 s", "faults=[{model: delay, delay: 250 ms}]");

        assertThat(run.metric("over_deadline_share")).isZero();
        // Ages run from 250.6 ms to 350.6 ms, give or take a slot.
        assertThat(run.metric("information_over_deadline_share")).isCloseTo(0.5064, within(0.0002));
    }
}
