package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.phy.internal.Outcome;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

class Ieee80211bdTest {
    private static final String PAIR = """
            duration: 2 s
            access: {model: ieee80211bd}
            vehicles: [{id: a, speed: 30 m/s}, {id: b, x: 100 m, speed: 25 m/s}]
            """;

    /** Traffic comes and goes at the ends of a short road, and a join sends unicasts. */
    private static final String BUSY_ROAD = """
            duration: 4 s
            road: {length: 1 km}
            traffic: {density: 40 /km}
            platoons: [{size: 3, manoeuvres: [{model: join, at: 0.5 s}]}]
            radio: {txPower: 5 dBm}
            faults: [{model: loss, probability: 0.1}]
            record: [messages]
            """;

    @Test
    void theFirstCopyMeetsTheFadesOfIeee80211pAndLaterOnesTheirOwn() {
        String faded = PAIR + "record: [frames]\nchannel: {shadowing: independent, fading: nakagami}";
        double[] once = fadesDb(Ran.of(faded, "access={model: ieee80211p}"));
        double[] twice = fadesDb(Ran.of(faded, "access.repetitions=1"));

        assertThat(fadesDb(Ran.of(faded))).hasSize(20).containsExactly(once, within(2e-4));
        for (int cam = 0; cam < once.length; cam++) {
            assertThat(twice[2 * cam]).isCloseTo(once[cam], within(2e-4));
            assertThat(twice[2 * cam + 1]).isNotCloseTo(once[cam], within(2e-4));
        }
    }

    @Test
    void correlatedShadowingIsThatOfIeee80211p() {
        double[] old =
                Ran.of(PAIR, "record=[frames]", "access={model: ieee80211p}").column("frames.csv", "shadowing_db");

        assertThat(Ran.of(PAIR, "record=[frames]").column("frames.csv", "shadowing_db"))
                .hasSize(40)
                .containsExactly(old, within(0.01));
    }

    /** The sum of n Rayleigh-faded SNRs of mean s is Erlang: it reaches t with e^(−t/s)·Σ (t/s)^k/k! over k under n. */
    @ParameterizedTest
    @CsvSource({"1, 0.4060", "2, 0.6767", "3, 0.8571"})
    void fadedCopiesCombineAsTheClosedFormSays(int repetitions, double deliveryAtHalfTheThreshold) {
        Ran ran = Ran.of("""
                duration: 200 s
                access: {model: ieee80211bd}
                vehicles: [{id: a}, {id: b, x: 100 m}]
                channel: {model: log-distance, exponent: 2, referenceLoss: 68 dB, fading: {model: nakagami, m: 1}}
                radio: {sensitivity: -140 dBm, detectionSinr: -40 dB, errors: {model: threshold, sinr: 13.01 dB}}
                """, "access.repetitions=" + repetitions);

        assertThat(ran.metric("pdr")).isCloseTo(deliveryAtHalfTheThreshold, within(4 * 0.5 / Math.sqrt(4000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcs: 1", "repetitions: 2", "adaptive: true"})
    void everyCamIsSettledOnceAndReceivedAtMostOnce(String keys) {
        Ran ran = Ran.of(BUSY_ROAD, "access={model: ieee80211bd, " + keys + "}", "metrics.range=3 km");
        List<String> receptions = ran.rows("cams.csv", "event", "received").stream()
                .map(row -> row.text("sender") + " " + row.text("sequence") + " " + row.text("receiver"))
                .toList();
        double received = total(ran, "received");
        double faults = total(ran, "lost_fault");

        assertThat(ran.metric("cams_sent") + ran.metric("cams_dropped"))
                .isEqualTo(ran.rows("cams.csv", "event", "generated").size());
        assertThat(new HashSet<>(receptions)).hasSameSizeAs(receptions);
        // CAMs that end after the run are settled, but not handed over.
        assertThat(received - receptions.size()).isBetween(0.0, 100.0);
        assertThat(faults / (received + faults)).isCloseTo(0.1, within(4 * 0.3 / Math.sqrt(received + faults)));
        assertThat(received
                        + Stream.of(Outcome.values())
                                .skip(1)
                                .mapToDouble(cause -> total(ran, "lost_" + cause.label()))
                                .sum())
                .isEqualTo(total(ran, "offered"));
    }

    @Test
    void congestionControlAndTheBusyRatioCountEveryCopy() {
        Ran ran = Ran.of(
                PAIR,
                "duration=20 s",
                "access.repetitions=3",
                "dcc={model: limeric, minDutyCycle: 0.01, maxDutyCycle: 0.01}");

        // The run may begin or end within one packet of each station.
        assertThat(ran.metric("cbr_etsi")).isCloseTo(2 * 0.01, within(2 * 4 * 632e-6 / 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            access.mcs=1                                   |                                  |
            access.mcs=8                                   | radio.errors=nist                |
            radio.bitrate=12 Mbit/s                        |                                  | radio.bitrate has no effect
            radio.bitrate=12 Mbit/s                        | access.repetitions=1             |
            vehicleTypes.car.bitrate=12 Mbit/s             |                                  | vehicleTypes.car.bitrate has no effect
            access={model: ieee80211bd, mcs: 3, repetitions: 1} | radio.bitrate=12 Mbit/s     | access.mcs has no effect
            access={model: ieee80211bd, adaptive: true, repetitions: 0} |                     | access.adaptive has no effect
            access.ldpcGain=4 dB                           |                                  | hide 1.9
            access.repetitions=3                           |                                  | hide 3.9
            access.repetitions=3                           | radio={sensitivity: -99 dBm, detectionSinr: -1 dB} |
            radio.errors=wilab                             | access={model: ieee80211p}       | could be decoded at -97
            radio={errors: wilab, noiseFloor: -90 dBm, sensitivity: -92 dBm, detectionSinr: -2 dB} | channel.fading=rician | counts twice
            radio={errors: wilab, noiseFloor: -90 dBm, sensitivity: -92 dBm, detectionSinr: -2 dB} | access.mcs=3 | wrong range
            radio={errors: wilab, bitrate: 3 Mbit/s, sensitivity: -97 dBm, detectionSinr: 1 dB} | access={model: ieee80211p} | wrong range at 3 Mbit/s
            access.repetitions=1                           | channel.fading=rician            | farther than the link budget
            """)
    void whatCannotActIsNoted(String change, String further, String note) {
        ScenarioSource source = ScenarioSource.parse(PAIR);
        for (String each : further == null ? List.of(change) : List.of(change, further)) {
            source = source.with(each.split("=", 2)[0], each.split("=", 2)[1], "test");
        }
        List<String> notes = new StudyPlan(source).notes();

        if (note == null) {
            assertThat(notes).noneMatch(text -> text.contains("has no effect") || text.contains(" hide "));
        } else {
            assertThat(notes).anyMatch(text -> text.contains(note));
        }
    }

    private static double[] fadesDb(Ran ran) {
        return ran.rows("frames.csv", "sender", "a").stream()
                .mapToDouble(row -> row.number("rx_power_dbm") + row.number("path_loss_db"))
                .toArray();
    }

    private static double total(Ran ran, String column) {
        return Arrays.stream(ran.column("pdr.csv", column)).sum();
    }
}
