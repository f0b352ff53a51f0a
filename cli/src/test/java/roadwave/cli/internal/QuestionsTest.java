package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.scenarios.Scenario;

/** A search and a rare event through the command, on runs that take a fraction of a millisecond. */
class QuestionsTest {
    /** The mean delivery is 1 less the loss. */
    private static final String STUDY = """
            duration: 2 s
            vehicles: [{id: a}, {id: b, x: 20 m}]
            channel: {model: free-space}
            faults: [{model: loss, probability: 0.2}]
            sweep: {cam.size: [100 B, 400 B]}
            search: {key: faults.0.probability, from: 0.1, to: 0.5, resolution: 0.1, metric: pdr, atLeast: 0.65}
            rareEvent: {metric: data_age_s.max, above: 0.65, maxRuns: 1500}
            """;

    private static final List<String> ANSWERS =
            List.of("search.csv", "search-values.csv", "rare-event.csv", "rare-event-levels.csv", "rare-event-1.yaml");

    @TempDir
    static Path folder;

    private static Path scenario;
    private static Path whole;

    @BeforeAll
    static void runOnOneThread() throws IOException {
        scenario = Files.writeString(folder.resolve("study.yaml"), STUDY);
        whole = folder.resolve("whole");
        assertThat(Shell.roadwave("run", scenario, "--out", whole, "--threads", 1)
                        .succeeded()
                        .out())
                .contains("Boundary", "0.3", "splitting");
    }

    private static List<String> lines(Path study, String name) throws IOException {
        return Files.readAllLines(study.resolve(name));
    }

    @Test
    void writesTheAnswersAndDrawsThem() throws IOException {
        assertThat(lines(whole, "search.csv"))
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("cam.size,value,ci95_high,runs,"),
                        row -> assertThat(row).startsWith("100 B,0.3,"),
                        row -> assertThat(row).startsWith("400 B,0.3,"));
        assertThat(lines(whole, "rare-event.csv").get(0)).startsWith("cam.size,probability,ci95_low,ci95_high,runs,");
        assertThat(Files.readString(whole.resolve("report.html")))
                .contains("figures/search.svg", "figures/rare-event.svg", "data_age_s.max above 0.65");
    }

    @Test
    void theSavedScenarioRepeatsTheEventAndARowOfTrialsItsRun() throws IOException {
        assertThat(Scenario.read(whole.resolve("rare-event-0.yaml")).run().get("data_age_s.max"))
                .isGreaterThan(0.65);

        String[] row = lines(whole, "trials/0.csv").get(100).split(",", -1);
        String[] change = row[2].split("=", -1);
        Scenario again = Scenario.read(whole.resolve("runs/000" + row[1] + "/scenario.yaml"))
                .with("seed", row[3])
                .with(change[0], change[1]);
        assertThat(again.run().get("pdr")).isEqualTo(Double.parseDouble(row[6]));
    }

    /** The ledger is as a kill leaves it, in mid-row, and has one result changed. */
    @Test
    void resumesOnOtherThreadsAndShardsToTheSameAnswers() throws IOException {
        Path resumed = folder.resolve("resumed");
        List<String> rows = new ArrayList<>(lines(whole, "trials/0.csv").subList(0, 2000));
        rows.set(5, rows.get(5).replaceFirst(",[\\d.]+,([\\d.]+,\\w+)$", ",0.01,$1"));
        String cut = String.join("\n", rows);
        Files.writeString(
                Files.createDirectories(resumed.resolve("trials")).resolve("0.csv"),
                cut.substring(0, cut.length() - 3));

        IntStream.rangeClosed(1, 2)
                .forEach(shard -> Shell.roadwave("run", scenario, "--out", resumed, "--shard", shard + "/2")
                        .succeeded());
        Shell.roadwave("run", scenario, "--out", resumed, "--threads", 3).succeeded();

        for (String name : ANSWERS) {
            assertThat(resumed.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
        assertThat(lines(resumed, "trials/0.csv")).hasSameSizeAs(rows);
        assertThat(lines(resumed, "trials/2.csv")).hasSize(1);
    }

    @Test
    void aLinkThatIsNeverHeardHasTheHighestAge() throws IOException {
        Path deaf = Files.writeString(folder.resolve("deaf.yaml"), """
                duration: 2 s
                vehicles: [{id: a}, {id: b, x: 20 m}]
                faults: [{model: outage, senders: [a]}]
                rareEvent: {metric: data_age_s.max, above: 1, maxRuns: 200}
                """);
        Shell.roadwave("run", deaf, "--out", folder.resolve("deaf"), "--quiet").succeeded();

        assertThat(Files.readAllLines(folder.resolve("deaf/rare-event.csv")).get(1))
                .startsWith("1,");
    }

    @Test
    void aRunWithNoLinkIsAsOldAsItIsLong() throws IOException {
        Path dead = Files.writeString(folder.resolve("dead.yaml"), """
                duration: 2 s
                vehicles: [{id: a}, {id: b, x: 20 m}]
                faults: [{model: outage}]
                rareEvent: {metric: data_age_s.max, above: 5, maxRuns: 200}
                """);
        Shell.roadwave("run", dead, "--out", folder.resolve("dead"), "--quiet").succeeded();

        assertThat(Files.readAllLines(folder.resolve("dead/rare-event.csv")).get(1))
                .startsWith(",");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            search.key=cam.size            | search.key
            search.key=cam.rte             | rate
            search.to=1.5                  | 0 to 1
            search.resolution=1 m          | search.resolution
            search.metric=crashed          | search.atLeast
            search.atMost=1                | search.atLeast
            rareEvent.metric=data_age.max  | data_age_s.max
            rareEvent.below=1              | rareEvent.below
            reseed={}                      | reseed
            rareEvent={metric: closing_speed_mps.max, below: 2} | without a crash
            """)
    void refusesABadQuestionByName(String change, String named) {
        Shell checked = Shell.roadwave("check", scenario, "--set", change);

        assertThat(checked.status()).isEqualTo(2);
        assertThat(checked.err()).contains(named);
    }
}
