package roadwave.scenarios;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cause of loss against its definition, on a crowded road with hidden stations. */
class LossCauseTest {
    private static final double NOISE_DBM = -98;
    private static final double LATENCY_S = 4e-6;
    private static final double HALF_TICK_S = 0.5e-9;
    private static final String CROWD = Ran.parked(30, 70) + """
            duration: 150 ms
            record: [frames]
            cam: {rate: 100 Hz}
            channel: {model: log-distance, exponent: 2.73, referenceDistance: 10 m, referenceLoss: 59.53 dB}
            """;

    /** Under the first SNR no lone frame is decoded, and above the second every one is. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {bitrate: 18 Mbit/s}                                                      | 14 | 19
            {bitrate: 27 Mbit/s, captureSinr: 6 dB}                                   | 20 | 25
            {errors: {model: threshold, sinr: 12 dB}, captureSinr: 4 dB}              | 12 | 12
            {errors: {model: threshold, sinr: 0 dB}, detectionSinr: 10 dB}            | 10 | 10
            {errors: {model: table, points: [{level: 9 dB, errorRate: 1}, {level: 11 dB, errorRate: 0}]}} | 9 | 11
            """)
    void noiseIsWhatWouldBeLostAlone(String radio, double hopelessDb, double safeDb) {
        Ran run = Ran.of(CROWD, "radio=" + radio);

        assertThat(run.rows("frames.csv", "outcome", "collision"))
                .hasSizeGreaterThan(50)
                .allMatch(row -> snrDb(row) >= hopelessDb);
        assertThat(run.rows("frames.csv", "outcome", "noise"))
                .hasSizeGreaterThan(50)
                .allMatch(row -> snrDb(row) < safeDb);
    }

    @Test
    void noiseTakesItsOwnShareOfTheFramesThatAnIdleReceiverMeets() {
        Ran run = Ran.of(CROWD, "radio.errors={model: table, points: [{level: 0 dB, errorRate: 0.3}]}");
        List<Ran.Row> met = run.rows("frames.csv").stream()
                .filter(row -> Set.of("received", "noise", "collision").contains(row.text("outcome")))
                .toList();

        double noise = run.rows("frames.csv", "outcome", "noise").size();

        assertThat(noise / met.size()).isCloseTo(0.3, within(4 * Math.sqrt(0.3 * 0.7 / met.size())));
    }

    @Test
    void aBusyOrSendingReceiverWasSoWhenTheFrameArrived() {
        double airtimeS = 632e-6;
        Ran run = Ran.of(CROWD, "mac.accessCategory=voice");
        var heard = run.rows("frames.csv").stream().collect(groupingBy(row -> row.text("receiver")));
        var sent = run.rows("frames.csv").stream().collect(groupingBy(row -> row.text("sender")));

        assertThat(run.rows("frames.csv", "outcome", "receiver_busy"))
                .hasSizeGreaterThan(50)
                .allMatch(lost -> heard.get(lost.text("receiver")).stream()
                        .filter(other -> other.number("rx_power_dbm") >= -94)
                        .mapToDouble(other -> lost.number("time_s") - other.number("time_s"))
                        .anyMatch(leadS -> leadS > LATENCY_S - HALF_TICK_S && leadS < airtimeS));
        assertThat(run.rows("frames.csv", "outcome", "half_duplex"))
                .hasSizeGreaterThan(50)
                .allMatch(lost -> sent.get(lost.text("receiver")).stream()
                        .mapToDouble(own -> lost.number("time_s") - own.number("time_s"))
                        .anyMatch(leadS -> leadS > -LATENCY_S - HALF_TICK_S && leadS < airtimeS));
    }

    private static double snrDb(Ran.Row row) {
        return row.number("rx_power_dbm") - NOISE_DBM;
    }
}
