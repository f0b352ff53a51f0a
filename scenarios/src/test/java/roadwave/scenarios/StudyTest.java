package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.InputException;
import roadwave.mobility.VehicleState;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.FolderLock;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.Shard;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyProgress;
import roadwave.scenarios.internal.study.StudyRunner;

class StudyTest {
    private static final String STUDY =
            "duration: 2 s\nrepetitions: 2\nchannel: {shadowing: independent}\nsweep: {radio.txPower: [0 dBm, 3 dBm]}\n"
                    + Ran.parked(3, 150);

    @TempDir
    Path folder;

    private List<Ran.Row> table(String name) throws IOException {
        return Ran.parse(Files.readString(folder.resolve(name)));
    }

    /** Returns how many runs were made. */
    private int run(Path into, String yaml, int threads, Optional<Shard> shard) throws IOException {
        try (var runner = new StudyRunner(new StudyPlan(ScenarioSource.parse(yaml)), new StudyFolder(into), shard)) {
            int missing = runner.prepare(Consent.NONE, new StudyProgress() {}).size();
            runner.run(threads, new StudyProgress() {}, List.of());
            new StudyTables(new StudyResults(new StudyFolder(into))).write();
            return missing;
        }
    }

    private int run(String yaml) throws IOException {
        return run(folder, yaml, 2, Optional.empty());
    }

    @Test
    void rangesLinkedKeysAndVariantsMultiplyOverABaseFile() throws IOException {
        Files.writeString(
                folder.resolve("base.yaml"),
                "duration: 1 s\nradio: {txPower: 1 dBm, bitrate: 12 Mbit/s}\n" + Ran.parked(2, 9));
        var plan = new StudyPlan(ScenarioSource.read(Files.writeString(folder.resolve("s.yaml"), """
                extends: base.yaml
                variants: {plain: {}, eifs: {mac.eifs: true}}
                sweep:
                  radio.txPower: {from: 0 dBm, to: 0.3 dBm, step: 0.1 dB}
                  cam.rate, cam.size: [[5 Hz, 100 B], [10 Hz, 200 B]]
                """)));
        ScenarioSettings last = plan.settings(plan.runCount() - 1);

        assertThat(plan.runCount()).isEqualTo(2 * 4 * 2);
        assertThat(List.of(
                        last.mac().eifs(),
                        last.radio().txPowerDbm(),
                        last.radio().bitrateBps(),
                        last.cam().sizeBytes()))
                .containsExactly(true, 0.3, 12e6, 200);
    }

    @Test
    void repetitionsArePairedAndEachRunEqualsItselfAlone() throws IOException {
        run(STUDY);

        assertThat(Ran.numbers(table("summary.csv"), "seed")).containsExactly(1, 1, 2, 2);
        assertThat(Ran.of(folder.resolve("runs/0003/scenario.yaml")).text("data-age.csv"))
                .isEqualTo(Files.readString(folder.resolve("runs/0003/data-age.csv")));
        assertThat(table("aggregate.csv").get(1).number("pdr_mean"))
                .isCloseTo(
                        (table("summary.csv").get(1).number("pdr")
                                        + table("summary.csv").get(3).number("pdr"))
                                / 2,
                        within(1e-12));
    }

    @Test
    void onlyWhatIsMissingIsMadeAndTheOutcomeEqualsAFreshStudy(@TempDir Path fresh) throws IOException {
        String grown = STUDY.replace("repetitions: 2", "repetitions: 3").replace("[0 dBm,", "[-3 dBm, 0 dBm,");

        assertThat(List.of(run(STUDY), run(STUDY), run(grown), run(fresh, grown, 1, Optional.empty())))
                .containsExactly(4, 0, 5, 9);
        Stream.of("summary.csv", "aggregate.csv", "pooled.csv")
                .forEach(name -> assertThat(folder.resolve(name)).hasSameBinaryContentAs(fresh.resolve(name)));
    }

    @Test
    void shardsShareTheRunsBetweenThem() throws IOException {
        assertThat(List.of(
                        run(folder, STUDY, 1, Optional.of(new Shard(1, 3))),
                        run(folder, STUDY, 1, Optional.of(new Shard(3, 3))),
                        run(STUDY)))
                .containsExactly(2, 1, 1);
    }

    @Test
    void changedSettingsOrInputFilesAreNeverMixedIn(@TempDir Path inputs) throws IOException {
        Path pattern = Files.writeString(inputs.resolve("a.csv"), "azimuth_deg,gain_db\n0,1\n");
        String study = STUDY + "vehicleTypes: {car: {antennaPattern: '" + pattern + "'}}";
        run(study);
        String before = Files.readString(folder.resolve("summary.csv"));

        assertThatThrownBy(() -> run(study.replace("2 s", "3 s")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--overwrite");
        Files.writeString(pattern, "azimuth_deg,gain_db\n0,2\n");
        assertThatThrownBy(() -> run(study)).isInstanceOf(InputException.class).hasMessageContaining("--overwrite");
        assertThat(folder.resolve("summary.csv")).hasContent(before);
    }

    @Test
    void aFailedRunStopsNoOtherAndLeavesNothing() throws IOException {
        Scenario scenario = Scenario.parse(STUDY).with(new SimulationListener() {
            private boolean hasFailed;

            @Override
            public void camGenerated(VehicleState cam) {
                if (!hasFailed) {
                    hasFailed = true;
                    throw new IllegalStateException("once");
                }
            }
        });

        assertThatThrownBy(() -> scenario.runInto(folder)).hasMessage("once");
        assertThat(folder.resolve("runs").toFile().list()).containsExactlyInAnyOrder("0001", "0002", "0003");
    }

    @Test
    void aSecondWriterIsTurnedAway() throws IOException {
        try (var unused = new FolderLock(folder, Optional.empty())) {
            assertThatThrownBy(() -> run(STUDY))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("in use by another");
        }
    }

    @Test
    void repeatsUntilTheIntervalIsNarrowEnoughOrTheCapIsReached() throws IOException {
        run(STUDY.replace("3 dBm]", "30 dBm]")
                + "cam: {jitter: 0 s}\nrepeatUntil: {metric: pdr, halfWidth: 0.02, maxRepetitions: 60}");
        Ran.Row weak = table("aggregate.csv").get(0);

        assertThat(weak.number("runs")).isBetween(5.0, 59.0);
        assertThat(weak.number("pdr_ci95_high") - weak.number("pdr_mean")).isLessThanOrEqualTo(0.02);
        assertThat(table("aggregate.csv").get(1).number("runs"))
                .as("no loss, so no spread")
                .isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            warmup: -1 s                                  | scenario:3: warmup: expected 0 or more
            platoons: [{}, {id: p, lane: 1}]              | scenario:3: platoons.1.id: duplicate id 'p.0'
            platoons: [{controller: cac}]                 | did you mean 'cacc'?
            platoons: [{size: 900000}]                    | limit
            cam: {rate: 1 MHz}                            | scenario:3: cam.rate: expected
            traffic: {density: 5000 /km}                  | scenario:3: traffic.density
            trace: {file: nowhere.xml}                    | scenario:3: trace.file: no such file
            sweep: {radio.txPower: [1 mW, 5]}             | scenario:3: radio.txPower: the unit is missing
            sweep: {seed: {from: 1, to: 1e9, step: 1}}    | limit
            figures: [{metric: data_ag, kind: tail}]      | did you mean 'data_age'?
            repeatUntil: {metric: prd, halfWidth: 1}      | did you mean 'pdr'?
            """)
    void badInputIsRefusedBeforeAnythingRuns(String thirdLine, String message) {
        assertThatThrownBy(() -> Scenario.parse("duration: 1 s\n" + Ran.parked(2, 9) + thirdLine)
                        .runInto(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(folder).isEmptyDirectory();
    }
}
