package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Peak age, Poisson CAMs, the queue and the measured stretch, against closed forms. */
class AgeMetricsTest {
    private static final String PAIR = "channel: {model: free-space}\n" + Ran.parked(2, 20);

    /** A peak is a geometric number of periods, whose deviation is 0.1·√0.3/0.7, over 14,000 receptions. */
    @Test
    void thePeakAgeUnderRandomLossIsAPeriodOverTheDeliveryPlusTheLatency() {
        Ran run = Ran.of(PAIR + "duration: 1000 s\nfaults: [{model: loss, probability: 0.3}]");

        assertThat(run.metric("peak_age_of_information_s.mean"))
                .isCloseTo(0.1 / 0.7 + run.metric("latency_s.mean"), within(4 * 0.0782 / Math.sqrt(14_000)));
    }

    @Test
    void thereIsNoPeakBeforeASecondReception() {
        Ran run = Ran.of(PAIR + "duration: 1 s\ncam: {rate: 1 Hz}");

        assertThat(run.metric("pdr")).isEqualTo(1);
        assertThat(run.metric("peak_age_of_information_s.max")).isNaN();
    }

    /** The age of a Poisson process is exponential. Over n intervals its mean has a relative error of √(2/n). */
    @Test
    void poissonCamsHaveAnExponentialAge() {
        Ran run = Ran.of(PAIR + "duration: 5000 s\ncam: {model: poisson, rate: 2 Hz}");

        assertThat(run.metric("cams_sent")).isCloseTo(20_000, within(4 * Math.sqrt(20_000)));
        assertThat(run.metric("data_age_s.mean")).isCloseTo(0.5, withinPercentage(4));
        assertThat(run.metric("data_age_s.p90")).isCloseTo(0.5 * Math.log(10), withinPercentage(5));
        assertThat(run.metric("peak_age_of_information_s.p50")).isCloseTo(0.5 * Math.log(2), withinPercentage(5));
    }

    /** One sender offers five CAMs in the time that a frame takes. */
    @Test
    void aSaturatedQueueSendsAsMuchButFresherIfTheNewestReplacesTheWaitingOne() {
        String saturated = """
                duration: 2 s
                warmup: 0.1 s
                channel: {model: free-space}
                cam: {rate: 5000 Hz, jitter: 0 s}
                vehicles: [{id: a}]
                roadsideUnits: [{id: b, x: 20 m, y: 0 m}]
                """;
        Ran fifo = Ran.of(saturated);
        Ran newest = Ran.of(saturated, "cam.queue=newest");
        double serviceS = fifo.metric("inter_reception_time_s.mean");

        assertThat(newest.metric("inter_reception_time_s.mean")).isCloseTo(serviceS, withinPercentage(1));
        assertThat(fifo.metric("latency_s.mean")).isBetween(16 * serviceS, 17 * serviceS);
        // It waits half the time between CAMs, and is on air for 632 µs.
        assertThat(newest.metric("latency_s.mean")).isCloseTo(732e-6, within(10e-6));
        assertThat(newest.metric("cams_sent") + newest.metric("cams_dropped")).isEqualTo(9500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lte-v2x", "nr-v2x"})
    void onTheSidelinkTheNewestCamTakesOverTheSlot(String access) {
        Ran run = Ran.of(
                PAIR + "duration: 20 s\ncam: {rate: 100 Hz, jitter: 0 s, queue: newest}",
                "access={model: " + access + ", scheduling: dynamic, maxWait: 100 ms}",
                "record=[messages]");

        assertThat(run.rows("cams.csv", "event", "queue_drop")).hasSize((int) run.metric("cams_dropped"));
        assertThat(run.metric("cams_sent") + run.metric("cams_dropped")).isEqualTo(4000);
        // A period and a slot, against some 50 ms first in first out.
        assertThat(run.metric("latency_s.max")).isLessThan(0.011);
    }

    @Test
    void aReceiverCountsForJustTheTimeThatItIsOnTheStretch() {
        Ran run = Ran.of("""
                duration: 20 s
                channel: {model: free-space}
                vehicles: [{id: passing, x: 0 m, speed: 20 m/s}, {id: off, x: -50 m, y: 10 m}]
                metrics: {stretch: {from: 101 m, to: 204 m}}
                """);

        assertThat(Arrays.stream(Ran.numbers(run.rows("data-age-by-distance.csv"), "pair_time_s"))
                        .sum())
                .isCloseTo(5.15, within(1e-5));
        assertThat(Arrays.stream(Ran.numbers(run.rows("pdr.csv"), "offered")).sum())
                .isBetween(51.0, 52.0);
        assertThat(run.metric("before_first_reception_s")).isZero();
        assertThat(run.rows("cbr-by-vehicle.csv")).singleElement().satisfies(row -> {
            assertThat(row.text("id")).isEqualTo("passing");
            assertThat(row.number("measured_s")).isCloseTo(5.15, within(0.1));
        });
    }

    /** The ends of a road hear half as many. */
    @Test
    void aStretchLeavesOutTheQuietEndsAndChangesNoEvent() {
        String road = "duration: 1 s\nradio: {txPower: 0 dBm}\nchannel: {model: free-space}\nrecord: [frames]\n"
                + Ran.parked(30, 30);
        Ran whole = Ran.of(road);
        Ran middle = Ran.of(road, "metrics.stretch={from: 300 m, to: 570 m}");

        assertThat(middle.metric("cbr")).isGreaterThan(whole.metric("cbr"));
        assertThat(middle.rows("frames.csv")).isEqualTo(whole.rows("frames.csv"));
    }

    @Test
    void anEmptyStretchGivesBlanks() {
        Ran run = Ran.of(PAIR + "duration: 1 s\nmetrics: {stretch: {from: 1 km, to: 2 km}}");

        assertThat(Stream.of("pdr", "cbr", "data_age_s.mean").mapToDouble(run::metric))
                .allMatch(value -> value.isNaN());
    }
}
