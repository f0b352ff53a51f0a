package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static roadwave.cli.internal.Shell.roadwave;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.input.internal.packets.LogFile;
import roadwave.results.internal.radio.LogMetrics;

class MeasureTest {
    @TempDir
    Path folder;

    private static JsonNode summary(Path results) throws IOException {
        return new ObjectMapper().readTree(results.resolve("summary.json").toFile());
    }

    private JsonNode measure(String rows, Object... options) throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), rows);
        roadwave(Stream.concat(Stream.of("measure", log, "--out", folder.resolve("out")), Stream.of(options))
                        .toArray())
                .succeeded();
        return summary(folder.resolve("out"));
    }

    /** Without the figures, which take long to draw. */
    private static Map<String, Double> metrics(Path log, OptionalDouble rangeM) {
        var file = new LogFile(
                log,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalLong.empty(),
                false,
                Map.of(),
                Map.of());
        return new LogMetrics(file.read(), rangeM, 50, 0.3).summary();
    }

    private Path study(String more) throws IOException {
        Path scenario =
                Files.writeString(folder.resolve("s.yaml"), "vehicles: [{id: a, x: 0 m}, {id: b, x: 70 m}]\n" + more);
        roadwave("run", scenario, "--out", folder.resolve("study"), "--shard=1/1", "--threads", 1)
                .succeeded();
        return folder.resolve("study");
    }

    @Test
    void aRunsOwnLogsGiveItsAges() throws IOException {
        // The last second loses nothing, so that a log lacks only the part of a period after its last row.
        Path study = study("""
                duration: 200 s
                record: [frames, messages]
                faults: [{model: burst, probability: 0.3, meanDuration: 0.5 s, from: 1 s, to: 199 s}]
                """);
        Path run = study.resolve("runs/0000");
        JsonNode expected = summary(run);
        Map<String, Double> ofCams = metrics(run.resolve("cams.csv"), OptionalDouble.empty());
        roadwave("measure", run.resolve("frames.csv"), "--out", folder.resolve("out"), "--over", study)
                .succeeded();
        JsonNode ofFrames = summary(folder.resolve("out"));

        assertThat(ofFrames.get("notes").toString()).contains("and the study's up to 1000 m");
        assertThat(ofFrames.get("pdr")).isEqualTo(expected.get("pdr"));
        assertThat(ofFrames.get("cams_sent")).isEqualTo(expected.get("cams_sent"));
        for (String statistic : List.of("mean", "p50", "p90", "p99", "max")) {
            for (String metric :
                    List.of("data_age_s", "conditional_data_age_s", "inter_reception_time_s", "outage_length_s")) {
                double ageS = expected.path(metric).path(statistic).asDouble();
                // Those two parts of a period are at most 1/2000 of the time.
                assertThat(ofFrames.path(metric).path(statistic).asDouble())
                        .as(metric + statistic)
                        .isCloseTo(ageS, withinPercentage(0.1));
                assertThat(ofCams.get(metric + "." + statistic))
                        .as(metric + statistic)
                        .isCloseTo(ageS, withinPercentage(0.1));
            }
            for (String metric : List.of("age_of_information_s", "peak_age_of_information_s", "latency_s")) {
                assertThat(ofFrames.path(metric).path(statistic).isNull()).isTrue();
                assertThat(ofCams.get(metric + "." + statistic))
                        .as(metric + statistic)
                        .isCloseTo(expected.path(metric).path(statistic).asDouble(), withinPercentage(0.1));
            }
        }
        // A burst of n is a silence of n + 1 periods, but for the jitter of 1 ms.
        assertThat(0.1 * (ofFrames.at("/burst_length/mean").asDouble() + 1))
                .isCloseTo(expected.at("/outage_length_s/mean").asDouble(), within(1e-3));
        for (String table : List.of("pdr.csv", "data-age.csv", "data-age-by-distance.csv")) {
            assertThat(Files.readAllLines(folder.resolve("out").resolve(table)).get(0))
                    .isEqualTo(Files.readAllLines(run.resolve(table)).get(0));
        }
        assertThat(Files.readString(folder.resolve("out/figures/outage-length.csv")))
                .contains("\n,measured,");
        assertThat(Files.readAllLines(folder.resolve("out/figures/delivery.csv")))
                .filteredOn(row -> row.contains(",75,0."))
                .hasSize(2);
        assertThat(roadwave("measure", run.resolve("cams.csv"), "--out", study).err())
                .contains("holds a study");
    }

    @Test
    void countsAShortLogAsByHand() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "time_s,received,distance_m\n0,0,10\n1,1,10\n2,0,10\n3,0,10\n4,1,10\n5,0,90\n");

        // Unheard for 1 s; then teeth of 3 s and 1 s, of which the ages from 1 s to 3 s are loss's doing.
        assertThat(metrics(log, OptionalDouble.empty()))
                .containsEntry("pdr", 1 / 3.0)
                .containsEntry("before_first_reception_s", 1.0)
                .containsEntry("data_age_s.mean", (4.5 + 0.5) / 4)
                .containsEntry("conditional_data_age_s.mean", 2.0)
                .containsEntry("burst_length.mean", 1.5)
                .containsEntry("outage_length_s.mean", 2.0);
        assertThat(metrics(log, OptionalDouble.of(50)))
                .containsEntry("pdr", 0.4)
                .containsEntry("burst_length.mean", 2.0);
    }

    @Test
    void leavesBlankWhatALogCannotTell() throws IOException {
        JsonNode silent = measure("time_s,received,distance_m\n0,0,5\n0.1,0,6\n");
        assertThat(silent.get("pdr").asText()).isEqualTo("0");
        assertThat(silent.at("/data_age_s/mean").isNull()).isTrue();
        assertThat(silent.get("notes").toString()).contains("nothing was received");
        assertThat(folder.resolve("out/pdr.csv")).exists();

        assertThat(measure("time_s,sequence\n").get("pdr").isNull()).isTrue();
        assertThat(folder.resolve("out/pdr.csv")).doesNotExist();

        JsonNode skewed = measure("time_s,sequence,generated_s\n5,1,5.2\n");
        assertThat(skewed.at("/latency_s/mean").isNull()).isTrue();
        assertThat(skewed.get("notes").toString()).contains("on the clock of time_s");
    }

    @Test
    void aReplayedLogIsPartOfTheRunsIdentity() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "time_s,received\n0,1\n0.1,0\n");
        Path study = study("duration: 1 s\nfaults: [{model: log, file: log.csv}]");
        JsonNode before = summary(study.resolve("runs/0000"));
        Files.writeString(log, "time_s,received\n0,1\n0.1,1\n");

        roadwave("run", folder.resolve("s.yaml"), "--out", study, "--overwrite").succeeded();

        assertThat(before.get("pdr").asDouble()).isEqualTo(0.5);
        assertThat(summary(study.resolve("runs/0000")).get("identity")).isNotEqualTo(before.get("identity"));
    }
}
