package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.scenarios.Scenario;
import roadwave.scenarios.SimulationListener;

/** What users of the release have on their disks still opens and runs. */
class ReleasedFilesTest {
    private static final Path STUDY = Folders.RELEASED.resolve("format-1");
    private static final Path RESULTS = STUDY.resolve("results");
    private static final Path EXAMPLES = Folders.RELEASED.resolve("examples");

    @TempDir
    Path folder;

    private static void assertSameCells(Path out, String table, Predicate<String> isCompared) throws IOException {
        List<Map<String, String>> released = Folders.rows(RESULTS.resolve(table));
        List<Map<String, String>> redrawn = Folders.rows(out.resolve(table));
        assertThat(redrawn).as(table).hasSameSizeAs(released);
        for (int row = 0; row < released.size(); row++) {
            assertThat(redrawn.get(row).keySet()).containsAll(released.get(row).keySet());
            released.get(row).keySet().removeIf(isCompared.negate());
            assertThat(redrawn.get(row)).as(table).containsAllEntriesOf(released.get(row));
        }
    }

    @Test
    void theResultsAreReportedWithTheirNumbersUnchanged() throws IOException {
        Path out = Folders.copy(RESULTS, folder.resolve("out"));

        Shell.roadwave("report", out).succeeded();

        assertThat(Folders.contents(out.resolve("runs"))).isEqualTo(Folders.contents(RESULTS.resolve("runs")));
        assertSameCells(out, "summary.csv", column -> true);
        // The release gave bounds that a metric cannot reach, and quantiles beyond the largest sample.
        assertSameCells(out, "aggregate.csv", column -> !column.contains("_ci95_") || column.startsWith("pdr_"));
        assertSameCells(out, "pooled.csv", column -> !column.startsWith("p99"));
        assertThat(out.resolve("report.html")).content().contains("4 run(s) at 2 sweep point(s)");
        assertThat(out.resolve("figures").toFile().list())
                .contains("delivery.csv", "channel-gain.csv", "shadowing-autocorrelation.csv", "platoon-0-point-0.csv");
    }

    @Test
    void theResultsAreExportedWithTheirNumbersUnchanged() throws IOException {
        Path out = Folders.copy(RESULTS, folder.resolve("out"));

        Shell.roadwave("export", out).succeeded();

        for (Map<String, String> run : Folders.rows(RESULTS.resolve("summary.csv"))) {
            String stem = "omnetpp/run-000" + run.get("run");
            run.keySet().removeAll(List.of("run", "radio.txPower", "repetition", "seed"));
            assertThat(Files.readAllLines(out.resolve(stem + ".sca")))
                    .containsAll(run.entrySet().stream()
                            .map(metric -> "scalar Highway " + metric.getKey() + " " + metric.getValue())
                            .toList())
                    .anyMatch(line -> line.startsWith("scalar Highway.node[3].appl string_gain "));
            assertThat(out.resolve(stem + ".vec")).content().contains(" speed ", " channelBusyRatio ", " pathLoss ");
        }
    }

    @Test
    void theStudyStillRuns() throws IOException {
        Scenario.read(STUDY.resolve("study.yaml")).runInto(folder);

        assertThat(Folders.rows(folder.resolve("summary.csv"))).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "0001", "0002", "0003"})
    void aRunsOwnScenarioStillRuns(String run) {
        assertThat(Scenario.read(RESULTS.resolve("runs/" + run + "/scenario.yaml"))
                        .with("duration", "2 s")
                        .run()
                        .get("pdr"))
                .isStrictlyBetween(0.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "controllers, 5.5 s, 6",
        "custom-controller, 5.5 s, 12",
        "emergency-braking, 3 s, 3",
        "manoeuvres, 6 s, 1",
        "platoon-study, 2.2 s, 18",
        "sumo-trace, 3 s, 1",
        "truck-cut-in, 3 s, 1",
        "truck-platoon, 5.2 s, 2",
        "two-car-data-age, 3 s, 2",
        "warning-relay, 1.2 s, 5"
    })
    void anExampleStillRuns(String name, String duration, int runs) throws IOException {
        Scenario.read(EXAMPLES.resolve(name + ".yaml"))
                .with("duration", duration)
                .with("repetitions", "1")
                .runInto(folder);

        assertThat(Folders.rows(folder.resolve("summary.csv")))
                .hasSize(runs)
                .allSatisfy(
                        run -> assertThat(Double.parseDouble(run.get("pdr"))).isPositive());
    }

    @Test
    void theExampleThatNeedsSumoIsStillValid() {
        assertThat(Shell.roadwave("check", EXAMPLES.resolve("sumo-live.yaml"))
                        .succeeded()
                        .out())
                .contains("1 run");
    }

    @Test
    void aProgramThatUsesTheLibraryStillCompilesAndListens() throws Exception {
        String[] options = {
            "-cp",
            System.getProperty("java.class.path"),
            "-proc:none",
            "-d",
            folder.toString(),
            EXAMPLES.resolve("CountCams.java").toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();

        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            var listener = (SimulationListener)
                    loader.loadClass("example.CountCams").getConstructor().newInstance();
            Scenario.parse("duration: 1 s\nplatoons: [{size: 8}]")
                    .with(listener)
                    .run();

            assertThat(listener).extracting("count").isNotEqualTo(0);
        }
    }
}
