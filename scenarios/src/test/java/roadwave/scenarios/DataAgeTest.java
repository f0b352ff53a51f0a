package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataAgeTest {
    private static final String PAIR = "duration: 100 s\nchannel: free-space\n" + Ran.parked(2, 50);

    @Test
    void aLossFreeLinkAtTenHertzIsFiftyMillisecondsOld() {
        Ran run = Ran.of(PAIR);
        double oneToothInAThousandS = 0.05e-3;

        assertThat(run.metric("pdr")).isEqualTo(1);
        assertThat(run.metric("data_age_s.mean")).isCloseTo(0.05, within(oneToothInAThousandS));
        assertThat(run.metric("data_age_s.p90")).isCloseTo(0.09, within(2 * oneToothInAThousandS));
        assertThat(run.metric("inter_reception_time_s.mean")).isCloseTo(0.1, within(1e-6));
        // 632 us on air, after up to one slot of waiting.
        assertThat(run.metric("age_of_information_s.mean") - run.metric("data_age_s.mean"))
                .isBetween(632e-6, 645e-6);
        assertThat(run.metric("cbr")).isCloseTo(10 * (632e-6 + 628e-6), within(2e-5));
        assertThat(run.metric("before_first_reception_s")).isBetween(0.0, 0.2);
    }

    @Test
    void randomLossGivesTheGeometricAge() {
        Ran run = Ran.of(PAIR, "duration=5000 s", "faults=[{model: loss, probability: 0.3}]");
        double fourErrors = 4 / Math.sqrt(100_000);

        assertThat(run.metric("pdr")).isCloseTo(0.7, within(0.46 * fourErrors));
        assertThat(run.metric("data_age_s.mean") / (0.1 * 1.3 / (2 * 0.7))).isCloseTo(1, within(1.5 * fourErrors));
        assertThat(run.metric("over_deadline_share")).isCloseTo(0.3 * 0.3 * 0.3, within(0.25 * fourErrors));
        assertThat(run.metric("outage_length_s.mean") / (0.1 + 0.1 / 0.7)).isCloseTo(1, within(fourErrors));
    }

    @Test
    void anOutageThatIsStillOpenCountsToTheEnd() {
        Ran run = Ran.of(PAIR, "faults=[{model: outage, from: 90 s, senders: v0}]", "record=pairs");

        assertThat(run.metric("data_age_s.max")).isBetween(10.0, 10.1);
        assertThat(run.metric("outage_length_s.max")).isEqualTo(run.metric("data_age_s.max"));
        assertThat(run.rows("pairs.csv", "sender", "v1").get(0).number("data_age_max_s"))
                .isLessThan(0.101);
    }

    @Test
    void aPairCountsOnlyWithinRangeAndStaleDataMisplacesTheSender() {
        Ran run = Ran.of(
                "duration: 100 s\nchannel: free-space\nmetrics: {range: 300 m}\ncam: {rate: 1 Hz}\nvehicles: [{id: a, x: -600 m, speed: 20 m/s}, {id: b}]");

        assertThat(Arrays.stream(run.column("data-age-by-distance.csv", "pair_time_s"))
                        .sum())
                .isCloseTo(2 * 30, within(1e-4));
        assertThat(run.metric("position_error_m.mean")).isCloseTo((20 * 0.5 + 0) / 2, within(0.02));
    }

    @Test
    void aDelayAgesTheInformationButLosesNothing() {
        Ran run = Ran.of(PAIR, "faults=[{model: delay, delay: 250 ms}]");

        assertThat(run.metric("pdr")).isEqualTo(1);
        assertThat(run.metric("age_of_information_s.mean") - run.metric("data_age_s.mean"))
                .isCloseTo(0.25064, within(1e-5));
        assertThat(run.metric("latency_s.mean")).isCloseTo(0.25064, within(1e-5));
    }

    @Test
    void receptionsBeyondTheRangeHaveNoLatency() {
        Ran run = Ran.of(PAIR, "duration=2 s", "metrics.range=40 m");

        assertThat(run.metric("latency_s.mean")).isNaN();
        assertThat(run.metric("latency_s.max")).isNaN();
    }

    /** The same sawtooth, worked out plainly from the frame log of a busy road. */
    @Test
    void agreesWithASumOverTheFrameLog() {
        Ran run = Ran.of("duration: 20 s\nrecord: frames\nchannel: {shadowing: independent}\nradio: {txPower: 5 dBm}\n"
                + Ran.parked(12, 60));
        var lastS = new HashMap<String, Double>();
        var silencesS = new ArrayList<Double>();
        for (Ran.Row frame : run.rows("frames.csv", "outcome", "received")) {
            double endS = frame.number("time_s") + 632e-6;
            if (endS <= 20) {
                Optional.ofNullable(lastS.put(frame.text("sender") + frame.text("receiver"), endS))
                        .ifPresent(beforeS -> silencesS.add(endS - beforeS));
            }
        }
        lastS.values().forEach(beforeS -> silencesS.add(20 - beforeS));
        double totalS = silencesS.stream().mapToDouble(silenceS -> silenceS).sum();
        double p90S = run.metric("data_age_s.p90");

        assertThat(run.metric("data_age_s.mean"))
                .isCloseTo(
                        silencesS.stream()
                                        .mapToDouble(silenceS -> silenceS * silenceS / 2)
                                        .sum()
                                / totalS,
                        within(1e-9));
        assertThat(silencesS.stream()
                                .mapToDouble(silenceS -> Math.min(silenceS, p90S))
                                .sum()
                        / totalS)
                .isCloseTo(0.9, within(1e-3));
    }

    /**
     * The expected values come from an independent calculation. The band is its 95 % range for 40,000 s, and four standard
     * errors of a run six times as long. That run has two cars at the platoon's steady state, which cost far less.
     */
    @Test
    void theTwoCarExampleGivesThePublishedResult() {
        Path example = Ran.EXAMPLES.resolve("two-car-data-age.yaml");
        Ran independent = Ran.of(example, "channel.shadowing=independent", "duration=4000 s");
        Ran correlated = Ran.of(
                example,
                "channel.shadowing=correlated",
                "duration=240000 s",
                "platoons=[]",
                "vehicles=[{id: p.0, x: 127 m, speed: 100 km/h}, {id: p.1, speed: 100 km/h}]");

        assertThat(independent.metric("pdr")).isCloseTo(0.966, within(0.0005 + 4 * Math.sqrt(0.966 * 0.034 / 80_000)));
        assertThat(independent.metric("conditional_data_age_s.p50")).isCloseTo(0.152, within(0.0015));
        assertThat(independent.metric("conditional_data_age_s.p90")).isCloseTo(0.193, within(0.002));
        assertThat(correlated.metric("pdr")).isCloseTo(0.966, within(0.0005 + 4 * Math.sqrt(0.966 * 0.034 / 90_000)));
        assertThat(correlated.metric("conditional_data_age_s.p90")).isBetween(1.50, 1.79);
    }

    @Test
    void theTruckTakesTheLinkFromLosToOlosAndBack() {
        List<String> states = Ran.of(Ran.EXAMPLES.resolve("truck-cut-in.yaml")).rows("frames.csv").stream()
                .map(row -> row.text("link_state"))
                .toList();

        assertThat(IntStream.range(0, states.size())
                        .filter(frame -> frame == 0 || !states.get(frame).equals(states.get(frame - 1)))
                        .mapToObj(states::get))
                .containsExactly("los", "olos", "los");
    }
}
