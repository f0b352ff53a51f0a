package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.input.internal.packets.LogFile;
import roadwave.results.internal.radio.LogMetrics;
import roadwave.results.internal.study.StudyFolder;

/** Drives the passes of a measured log again, through a channel that has the log's delivery in every 100 m. */
@Tag("validation")
class RoadValidationTest {
    private static final Path LOG = Path.of(System.getProperty("roadwave.shared"), "samples/road_log_i376.csv");
    private static final int CAMPAIGNS = 100;
    private static final double BIN_M = 100;
    private static final double SIGMA_DB = 3.12;
    private static final double BUDGET_DB = 20 + 94;
    private static final double PASS_EVERY_S = 60;
    private static final String AGE = "conditional_data_age_s.p90";
    private static final String BURST = "burst_length.mean";

    @TempDir
    Path folder;

    private static LogMetrics measure(Path log, Optional<String> sender) {
        var file =
                new LogFile(log, sender, Optional.empty(), Optional.empty(), OptionalLong.empty(), Map.of(), Map.of());
        return new LogMetrics(file.read(), OptionalDouble.empty(), BIN_M, 0.3);
    }

    @Test
    void theRoadBesideBothKindsOfShadowing() throws IOException {
        LogMetrics road = measure(LOG, Optional.empty());
        Map<String, Double> measured = road.summary();
        System.out.printf(
                "road: pdr %.3f, conditional p90 %.2f s, mean burst %.2f of %.0f%n",
                measured.get("pdr"), measured.get(AGE), measured.get(BURST), measured.get("burst_length.count"));
        // An independent calculation's figures, to their last digit.
        assertThat(measured.get("pdr")).isCloseTo(0.877, within(0.0005));
        assertThat(measured.get(AGE)).isCloseTo(3.3, within(0.05));
        assertThat(measured.get(BURST)).isCloseTo(4.2, within(0.05));
        writeTrace();
        writeScenario(road);

        List<Map<String, Double>> independent = simulate("independent", road);
        List<Map<String, Double>> correlated = simulate("correlated", road);

        assertThat(sorted(independent, AGE)[CAMPAIGNS - 1]).isLessThan(measured.get(AGE));
        assertThat(sorted(correlated, AGE)[CAMPAIGNS / 2]).isGreaterThan(sorted(independent, AGE)[CAMPAIGNS - 1]);
    }

    /** Each campaign is all passes once, measured as the road was. */
    private List<Map<String, Double>> simulate(String shadowing, LogMetrics road) {
        Path study = folder.resolve(shadowing);
        Shell.roadwave(
                        "run",
                        folder.resolve("road.yaml"),
                        "--out",
                        study,
                        "--shard=1/1",
                        "--threads",
                        1,
                        "--set",
                        "channel.shadowing=" + shadowing)
                .succeeded();
        List<LogMetrics> campaigns = IntStream.range(0, CAMPAIGNS)
                .mapToObj(run -> measure(new StudyFolder(study).run(run).resolve("frames.csv"), Optional.of("unit")))
                .toList();
        List<Map<String, Double>> summaries =
                campaigns.stream().map(LogMetrics::summary).toList();
        for (String metric : List.of("pdr", AGE, BURST)) {
            double[] values = sorted(summaries, metric);
            System.out.printf(
                    "%s: %s has the median %.3f, and 90 %% of campaigns from %.3f to %.3f%n",
                    shadowing,
                    metric,
                    values[CAMPAIGNS / 2],
                    values[CAMPAIGNS / 20],
                    values[CAMPAIGNS - 1 - CAMPAIGNS / 20]);
        }
        for (int bin = 0; bin < road.byDistance().size(); bin++) {
            var delivery = new SummaryStatistics();
            for (LogMetrics campaign : campaigns) {
                delivery.addValue(campaign.byDistance().get(bin).pdr());
            }
            assertThat(delivery.getMean())
                    .as(shadowing + " in bin " + bin)
                    .isCloseTo(
                            road.byDistance().get(bin).pdr(),
                            within(4 * delivery.getStandardDeviation() / Math.sqrt(CAMPAIGNS)));
        }
        return summaries;
    }

    private static double[] sorted(List<Map<String, Double>> summaries, String metric) {
        return summaries.stream()
                .mapToDouble(summary -> summary.get(metric))
                .sorted()
                .toArray();
    }

    /** The log has no positions, so a car circles the unit as far as it must to have driven what the log says. */
    private void writeTrace() throws IOException {
        var trace = new StringBuilder("time_s,id,x_m,y_m\n");
        double[] before = {-1};
        double angleRad = 0;
        List<String> rows = Files.readAllLines(LOG);
        assertThat(rows.get(0)).startsWith("pass,time_s,distance_m,driven_m");
        for (String row : rows.subList(1, rows.size())) {
            double[] now = Arrays.stream(row.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (now[0] == before[0]) {
                double sidewaysM2 = Math.max(0, Math.pow(now[3] - before[3], 2) - Math.pow(now[2] - before[2], 2));
                angleRad += 2 * Math.asin(Math.min(1, Math.sqrt(sidewaysM2 / (4 * now[2] * before[2]))));
            }
            trace.append(String.format(
                    Locale.ROOT,
                    "%.1f,car%.0f,%.3f,%.3f%n",
                    (now[0] - 1) * PASS_EVERY_S + now[1],
                    now[0],
                    now[2] * Math.cos(angleRad),
                    now[2] * Math.sin(angleRad)));
            before = now;
        }
        Files.writeString(folder.resolve("passes.csv"), trace);
    }

    /** A frame arrives if its shadowing stays within the bin's margin, which is set to give the measured delivery. */
    private void writeScenario(LogMetrics road) throws IOException {
        String lossesDb = road.byDistance().stream()
                .map(bin -> String.valueOf(
                        BUDGET_DB - SIGMA_DB * new NormalDistribution().inverseCumulativeProbability(bin.pdr())))
                .collect(Collectors.joining(", "));
        Files.writeString(folder.resolve("Steps.java"), """
                public record Steps() implements roadwave.phy.PathLossModel {
                    public double lossDb(Link link) {
                        double[] lossesDb = {%s};
                        return lossesDb[Math.min(lossesDb.length - 1, (int) (link.distanceM() / %s))];
                    }
                }
                """.formatted(lossesDb, BIN_M));
        Files.writeString(folder.resolve("road.yaml"), """
                duration: 1260 s
                repetitions: %d
                trace: {file: passes.csv, reference: centre}
                roadsideUnits: [{id: unit, x: 0 m, y: 0 m, sendsCams: true}]
                radio: {txPower: 20 dBm, sensitivity: -94 dBm, noiseFloor: -110 dBm, errors: threshold, exact: true}
                channel: {model: Steps.java, losShadowing: {sigma: %s dB, decorrelationDistance: 73.5 m}}
                record: [frames]
                """.formatted(CAMPAIGNS, SIGMA_DB));
    }
}
