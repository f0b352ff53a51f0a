package roadwave.facilities.internal.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Stations;

class FaultTest {
    private static long[] sequences(Stations run, String senderId, String receiverId) {
        return run.arrivals(senderId, receiverId).stream()
                .mapToLong(arrival -> arrival.cam().sequence())
                .toArray();
    }

    @Test
    void burstsHaveTheirShareAndLength() {
        Stations run = Stations.of("duration: 10000 s\nfaults: [{model: burst, probability: 0.2, meanDuration: 2 s}]");
        List<long[]> links = List.of(sequences(run, "v0", "v1"), sequences(run, "v1", "v0"));
        LongSummaryStatistics bursts = links.stream()
                .flatMapToLong(
                        heard -> IntStream.range(1, heard.length).mapToLong(cam -> heard[cam] - heard[cam - 1] - 1))
                .filter(lost -> lost > 0)
                .summaryStatistics();
        double fourErrors = 4 / Math.sqrt(2000);
        // A burst that one CAM sees is still seen by the next with this probability.
        double stays = 0.2 + 0.8 * Math.exp(-0.1 / 1.6);

        assertThat(bursts.getSum() / (0.2 * run.cams().size())).isCloseTo(1, within(1.2 * fourErrors));
        assertThat(bursts.getAverage() * (1 - stays)).isCloseTo(1, within(fourErrors));
    }

    @Test
    void anOutageHitsOnlyItsLinksAndItsTime() {
        Stations run = Stations.of("""
                duration: 1 s
                cars: 3
                cam: {phase: 50 ms}
                faults: [{model: outage, from: 0.2 s, to: 0.7 s, senders: v0, receivers: v1}]
                """);

        assertThat(sequences(run, "v0", "v1")).containsExactly(0, 1, 7, 8, 9);
        assertThat(sequences(run, "v0", "v2")).hasSize(10);
        assertThat(sequences(run, "v2", "v1")).hasSize(10);
    }

    @Test
    void delaysAddUp() {
        Stations run =
                Stations.of("duration: 2 s\nfaults: [{model: delay, delay: 200 ms}, {model: delay, delay: 50 ms}]");

        // After 632 us on the bus.
        assertThat(run.arrivals("v0", "v1"))
                .extracting(arrival -> arrival.timeNs() - arrival.cam().generatedNs())
                .containsOnly(250_632 * Time.MICROSECOND_NS);
    }
}
