package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
    private static final double RING_M = 1000;
    private static final double CERTAIN_SIGMAS = 6;
    private static final String AGE = "conditional_data_age_s.p90";
    private static final String BURST = "burst_length.mean";

    @TempDir
    Path folder;

    private record Row(int pass, double timeS, double distanceM, double drivenM, double received) {}

    private static LogMetrics measure(Path log) {
        var file = new LogFile(
                log,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalLong.empty(),
                false,
                Map.of(),
                Map.of());
        return new LogMetrics(file.read(), OptionalDouble.empty(), BIN_M, 0.3);
    }

    @Test
    void theLogHasTheFiguresOfAnIndependentCalculation() {
        Map<String, Double> road = measure(LOG).summary();
        System.out.printf(
                "road: pdr %.3f, conditional p90 %.2f s, mean burst %.2f%n",
                road.get("pdr"), road.get(AGE), road.get(BURST));

        // To their last digit.
        assertThat(road.get("pdr")).isCloseTo(0.877, within(0.0005));
        assertThat(road.get(AGE)).isCloseTo(3.3, within(0.05));
        assertThat(road.get(BURST)).isCloseTo(4.2, within(0.05));
    }

    /** Path loss knows only the distance. So for a delivery of its own, each pass is moved out to a ring of its own. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyCorrelatedShadowingReachesTheRoadsAges(boolean isEachPassMatched) throws IOException {
        List<String> lines = Files.readAllLines(LOG);
        assertThat(lines.get(0)).isEqualTo("pass,time_s,distance_m,driven_m,received");
        List<Row> rows = lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(cells -> new Row(
                        (int) cells[0],
                        cells[1],
                        cells[2] + (isEachPassMatched ? RING_M * cells[0] : 0),
                        cells[3],
                        cells[4]))
                .toList();
        writeTrace(rows);
        writeScenario(rows);
        System.out.println(isEachPassMatched ? "matched in each pass" : "matched over all passes");

        double[] independentS = simulate("independent");
        double[] correlatedS = simulate("correlated");

        double roadS = measure(LOG).summary().get(AGE);
        assertThat(independentS[CAMPAIGNS - 1]).isLessThan(roadS);
        assertThat(roadS).isBetween(correlatedS[CAMPAIGNS / 20], correlatedS[CAMPAIGNS - 1 - CAMPAIGNS / 20]);
    }

    /** The conditional p90 of each campaign, which is all passes once, in order. */
    private double[] simulate(String shadowing) throws IOException {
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
        var summaries = new ArrayList<Map<String, Double>>();
        var delivery = new SummaryStatistics();
        for (int run = 0; run < CAMPAIGNS; run++) {
            List<String[]> frames = Files.readAllLines(
                            new StudyFolder(study).run(run).resolve("frames.csv"))
                    .stream()
                    .map(line -> line.split(","))
                    .filter(cells -> cells[1].equals("unit"))
                    .toList();
            // Only receptions, as on the road: what is lost before a pass's first or after its last is not seen.
            List<String> log = IntStream.range(0, frames.size())
                    .filter(frame -> frames.get(frame)[9].equals("received"))
                    .mapToObj(frame -> frames.get(frame)[0] + "," + frames.get(frame)[2] + "," + frame)
                    .toList();
            delivery.addValue((double) log.size() / frames.size());
            summaries.add(measure(Files.writeString(
                            folder.resolve("log.csv"), "time_s,pass,sequence\n" + String.join("\n", log)))
                    .summary());
        }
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
        assertThat(delivery.getMean())
                .as(shadowing)
                .isCloseTo(
                        measure(LOG).summary().get("pdr"),
                        within(4 * delivery.getStandardDeviation() / Math.sqrt(CAMPAIGNS)));
        return sorted(summaries, AGE);
    }

    private static double[] sorted(List<Map<String, Double>> summaries, String metric) {
        return summaries.stream()
                .mapToDouble(summary -> summary.get(metric))
                .sorted()
                .toArray();
    }

    /** The log has no positions, so a car circles the unit as far as it must to have driven what the log says. */
    private void writeTrace(List<Row> rows) throws IOException {
        var trace = new StringBuilder("time_s,id,x_m,y_m\n");
        Row before = rows.get(0);
        double angleRad = 0;
        for (Row now : rows) {
            if (now.pass() == before.pass()) {
                double sidewaysM2 = Math.max(
                        0,
                        Math.pow(now.drivenM() - before.drivenM(), 2)
                                - Math.pow(now.distanceM() - before.distanceM(), 2));
                angleRad +=
                        2 * Math.asin(Math.min(1, Math.sqrt(sidewaysM2 / (4 * now.distanceM() * before.distanceM()))));
            }
            trace.append(String.format(
                    Locale.ROOT,
                    "%.1f,car%d,%.3f,%.3f%n",
                    (now.pass() - 1) * PASS_EVERY_S + now.timeS(),
                    now.pass(),
                    now.distanceM() * Math.cos(angleRad),
                    now.distanceM() * Math.sin(angleRad)));
            before = now;
        }
        Files.writeString(folder.resolve("passes.csv"), trace);
    }

    /** A frame arrives if its shadowing stays within the bin's margin, which is set to give the measured delivery. */
    private void writeScenario(List<Row> rows) throws IOException {
        Map<Integer, Double> deliveries = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> (int) (row.distanceM() / BIN_M), Collectors.averagingDouble(Row::received)));
        String lossesDb = IntStream.rangeClosed(0, Collections.max(deliveries.keySet()))
                .mapToDouble(
                        bin -> new NormalDistribution().inverseCumulativeProbability(deliveries.getOrDefault(bin, 1.0)))
                .mapToObj(sigmas -> String.valueOf(
                        BUDGET_DB - SIGMA_DB * Math.max(-CERTAIN_SIGMAS, Math.min(CERTAIN_SIGMAS, sigmas))))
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
                duration: 1227 s
                repetitions: %d
                trace: {file: passes.csv, reference: centre}
                roadsideUnits: [{id: unit, x: 0 m, y: 0 m, sendsCams: true}]
                radio: {txPower: 20 dBm, sensitivity: -94 dBm, noiseFloor: -110 dBm, errors: threshold, exact: true, interferenceRadius: 25 km}
                channel: {model: Steps.java, losShadowing: {sigma: %s dB, decorrelationDistance: 73.5 m}}
                record: [frames]
                """.formatted(CAMPAIGNS, SIGMA_DB));
    }
}
