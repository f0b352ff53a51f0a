package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The replay's data against the run's own tables. */
class ReplayTest {
    private static final String RELAYING = """
            duration: 6 s
            record: [replay, pairs]
            platoons: [{size: 4, relay: mean}]
            faults:
              - {model: outage, from: 2 s, to: 4 s, senders: [p.0], receivers: [p.3]}
              - {model: outage, from: 4.5 s, to: 5 s, receivers: [p.2]}
            """;
    private static final String DELAYED = """
            duration: 6 s
            record: [replay, pairs]
            platoons: [{size: 3}]
            faults: [{model: delay, delay: 250 ms, from: 2 s}]
            """;
    private static final String CRASHING = """
            duration: 5.1 s
            platoons:
              - size: 4
                controller: {model: cacc, gap: 2 m}
                leader: {model: braking, deceleration: 8 m/s^2, start: 2 s}
                fallback: {model: acc, after: 2 s}
            faults: [{model: outage, from: 1.5 s}]
            """;

    @ParameterizedTest
    @ValueSource(strings = {RELAYING, DELAYED})
    void arrivalsGiveThePairsDataAges(String scenario) throws IOException {
        Ran run = Ran.of(scenario);
        var replay = new ReplayData(run);

        assertThat(replay.arrivals.stream().anyMatch(ReplayData.Arrival::isRelayed))
                .isEqualTo(scenario.equals(RELAYING));
        assertThat(run.rows("pairs.csv")).isNotEmpty().allSatisfy(pair -> {
            int[] timesMs = IntStream.concat(
                            replay.arrivals.stream()
                                    .filter(arrival -> arrival.sender().equals(pair.text("sender"))
                                            && arrival.receiver().equals(pair.text("receiver")))
                                    .mapToInt(ReplayData.Arrival::timeMs),
                            IntStream.of(6000))
                    .toArray();
            int[] silencesMs = IntStream.range(1, timesMs.length)
                    .map(i -> timesMs[i] - timesMs[i - 1])
                    .toArray();
            double meanMs =
                    Arrays.stream(silencesMs).mapToDouble(ms -> ms * ms / 2.0).sum() / (6000 - timesMs[0]);
            // Times are cut to whole milliseconds.
            assertThat((double) Arrays.stream(silencesMs).max().orElseThrow())
                    .isCloseTo(1000 * pair.number("data_age_max_s"), within(1.0));
            assertThat(meanMs).isCloseTo(1000 * pair.number("data_age_mean_s"), within(1.0));
        });
    }

    @Test
    void theMembersPeaksAreThoseOfTheirTable() throws IOException {
        Ran run = Ran.of(RELAYING);
        var replay = new ReplayData(run);

        for (String id : List.of("p.1", "p.2", "p.3")) {
            Ran.Row row = run.rows("members.csv", "id", id).get(0);
            List<ReplayData.Member> samples = replay.members.stream()
                    .filter(member -> member.id().equals(id))
                    .toList();
            // The table has six decimals.
            assertThat(samples.stream()
                            .mapToDouble(ReplayData.Member::leaderAgeS)
                            .max()
                            .orElseThrow())
                    .isCloseTo(row.number("leader_age_max_s"), within(1e-6));
            assertThat(samples.stream()
                            .mapToDouble(ReplayData.Member::predecessorAgeS)
                            .max()
                            .orElseThrow())
                    .isCloseTo(row.number("predecessor_age_max_s"), within(1e-6));
        }
        assertThat(replay.members.stream()
                        .mapToDouble(member -> member.flags() >> 1)
                        .toArray())
                .contains(1)
                .isEqualTo(run.column("member-series.csv", "outage"));
    }

    @Test
    void aWreckHasNoOutage() throws IOException {
        Ran run = Ran.of("""
                duration: 12 s
                platoons: [{size: 2, leader: {model: braking, start: 2 s}}]
                faults: [{model: outage, from: 1 s}]
                """);
        double crashS = run.column("crashes.csv", "time_s")[0];

        assertThat(run.rows("member-series.csv"))
                .filteredOn(row -> row.number("outage") == 1)
                .isNotEmpty()
                .allMatch(row -> row.number("time_s") <= crashS + 0.1);
    }

    @Test
    void itMarksEveryCrashAndChangesNoOtherFile() throws IOException {
        Ran plain = Ran.of(CRASHING);
        Ran recorded = Ran.of(CRASHING, "record=[replay]");

        assertThat(recorded.result.fingerprint()).isEqualTo(plain.result.fingerprint());
        assertThat(recorded.metrics()).isEqualTo(plain.metrics());
        assertThat(plain.fileNames())
                .contains("crashes.csv", "platoon-log.csv")
                .allSatisfy(file -> assertThat(recorded.text(file)).isEqualTo(plain.text(file)));
        assertThat(new ReplayData(recorded).header.get("events").findValues("timeMs"))
                .extracting(JsonNode::asLong)
                .isEqualTo(plain.rows("crashes.csv").stream()
                        .map(crash -> new BigDecimal(crash.text("time_s"))
                                .movePointRight(3)
                                .longValue())
                        .toList());
    }
}
