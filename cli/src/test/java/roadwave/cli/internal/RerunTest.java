package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.results.internal.study.RunFolder;

/** A study is run again after its scenario, its input files or Roadwave have changed. */
class RerunTest {
    private static final String VARIANTS =
            SmallStudy.TEXT.replaceFirst("sweep.*", "variants: {plain: {}, big: {cam.size: 900 B}}");

    @TempDir
    Path folder;

    private SmallStudy stored(String text) throws IOException {
        SmallStudy study = SmallStudy.in(folder, text);
        study.run().succeeded();
        return study;
    }

    private static String refusal(SmallStudy study, String... options) throws IOException {
        Map<String, String> before = Folders.contents(study.out());
        Shell run = study.run(options);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(Folders.contents(study.out())).isEqualTo(before);
        return run.err();
    }

    /** Makes the stored runs look like the work of another build, which wrote one file otherwise. */
    private static void asOfAnotherBuild(SmallStudy study, String file, UnaryOperator<String> change)
            throws IOException {
        for (String name : study.out().resolve("runs").toFile().list()) {
            String run = "runs/" + name + "/";
            study.write(run + file, change.apply(study.read(run + file)));
            study.write(run + "timing.json", "{\"loop_s\": 1, \"build\": \"0123456789ab\"}");
            var stored = new RunFolder(study.out().resolve(run));
            stored.seal(study.read(run + "summary.json").replaceAll("(?s).*\"identity\": \"|\".*", ""), Map.of());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set=cam.size=500 B      | cam.size: 400 B → 500 B
            --set=vehicles.1.x=60 m   | vehicles.1.x: 50 m → 60 m
            --set=cam.model=etsi      | cam.model: periodic → etsi
            --set=record=frames       | record: [] → [frames]
            --seed=2                  | seed: 1 → 2
            --seed=0                  | seed: 1 → 0
            """)
    void theRefusalNamesTheOneDifferenceAndTheWayOn(String edit, String difference) throws IOException {
        SmallStudy study = stored(SmallStudy.TEXT);

        assertThat(refusal(study, edit).lines())
                .hasSize(3)
                .contains("  " + difference)
                .anyMatch(line -> line.contains("--out") && line.contains("--overwrite"));
    }

    @Test
    void anEditIsSeenUnderNewSweepValuesAndWithinAVariant() throws IOException {
        SmallStudy study = stored(VARIANTS);

        assertThat(refusal(study, "--set=variants={other: {}}", "--set=duration=2 s"))
                .contains("duration: 1 s → 2 s")
                .doesNotContain("cam.size");
        assertThat(refusal(SmallStudy.in(folder, VARIANTS.replace("900", "800"))))
                .contains("2 run(s)", "cam.size: 900 B → 800 B");
        assertThat(study.run("--set=variants={plain: {}}").succeeded().err()).contains("2 run(s) are stored, 0 to");
    }

    @Test
    void anInputFileCountsByItsContentWhereverItLies(@TempDir Path elsewhere) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "azimuth_deg,gain_db\n0,1\n");
        stored(SmallStudy.TEXT + "vehicleTypes: {car: {antennaPattern: a.csv}}");
        Path moved = Folders.copy(folder, elsewhere.resolve("moved"));
        Files.delete(folder.resolve("a.csv"));
        var study = new SmallStudy(moved.resolve("s.yaml"), moved.resolve("out"));

        assertThat(study.run().succeeded().err()).contains("4 run(s) are stored, 0 to make");
        assertThat(refusal(study, "--set=cam.size=500 B")).doesNotContain("a.csv");
        Files.writeString(moved.resolve("a.csv"), "azimuth_deg,gain_db\n0,2\n");
        assertThat(refusal(study).lines())
                .hasSize(3)
                .contains("  " + moved.resolve("a.csv") + ": its content has changed");
    }

    @ParameterizedTest
    @CsvSource({"repetitions=1, 2", "faults.0.probability=0.4, 2", "sweep={}, 2", "sweep.faults.0.probability=[0.7], 2"
    })
    void runsThatAreNotAskedForAreKeptAndComeBack(String fewer, int rows) throws IOException {
        SmallStudy study = stored(SmallStudy.TEXT);
        Map<String, String> runs = Folders.contents(study.out().resolve("runs"));
        String summary = study.read("summary.csv");

        assertThat(study.run("--set=" + fewer).succeeded().err()).contains("not asked for");
        assertThat(Folders.rows(study.out().resolve("summary.csv"))).hasSize(rows);

        assertThat(study.run().succeeded().err()).contains("4 run(s) are stored, 0 to make");
        assertThat(Folders.contents(study.out().resolve("runs"))).containsAllEntriesOf(runs);
        assertThat(study.read("summary.csv")).isEqualTo(summary);
    }

    @Test
    void aBuildThatComputesTheSameIsCheckedOnceAndCarriesOn() throws IOException {
        SmallStudy study = stored(SmallStudy.TEXT);
        asOfAnotherBuild(
                study,
                "summary.json",
                text -> text.replace(
                        "\"notes\": [", "\"notes\": [ \"reworded\"" + (text.contains("\"notes\": [ ]") ? "" : ",")));

        assertThat(study.run("--set=repetitions=3").succeeded().err())
                .contains("making 2 again to compare", "4 run(s) are stored, 2 to make");
        assertThat(study.run("--set=repetitions=3").succeeded().err()).doesNotContain("compare");
        assertThat(study.writeTables().notes()).isEmpty();
        assertThat(study.read("summary.csv")).doesNotContain("version");
    }

    @Test
    void aBuildThatLackedAKeyIsRecognisedByItsSettings() throws IOException {
        SmallStudy study = stored(SmallStudy.TEXT.replaceFirst("sweep.*", ""));
        asOfAnotherBuild(study, "summary.json", text -> text.replaceFirst("\\p{XDigit}{32}", "0".repeat(32)));
        asOfAnotherBuild(study, "scenario.yaml", text -> text.replaceFirst("recordInterval.*\n", ""));

        assertThat(study.run().succeeded().err()).contains("2 run(s) are stored, 0 to make");
        assertThat(Folders.rows(study.out().resolve("summary.csv"))).hasSize(2);
    }

    @Test
    void aBuildThatMeasuredLessCarriesOnWithBlanks() throws IOException {
        SmallStudy study = stored(SmallStudy.TEXT);
        asOfAnotherBuild(study, "summary.json", text -> text.replaceFirst("\"latency_s\": \\{[^}]*},", ""));
        asOfAnotherBuild(study, "data-age.csv", text -> text.replaceAll("(?m)^latency,.*\n", ""));
        asOfAnotherBuild(study, "pdr.csv", text -> text.replaceAll("(?m),[^,\n]*$", ""));

        assertThat(study.run("--set=repetitions=3").succeeded().err()).contains("4 run(s) are stored, 2 to make");
        assertThat(Folders.rows(study.out().resolve("summary.csv")))
                .extracting(row -> row.get("latency_s.mean").isEmpty())
                .containsExactly(true, true, true, true, false, false);
    }

    @Test
    void aModelThatChangedWithoutANewRevisionIsCaught() throws IOException {
        SmallStudy study = stored(SmallStudy.TEXT);
        asOfAnotherBuild(study, "pdr.csv", text -> text.replace("\n0,50,", "\n0,51,"));

        assertThat(refusal(study)).contains("build 0123456789ab →", "other results", "--mix-versions");

        study.run("--set=repetitions=3", "--mix-versions").succeeded();
        assertThat(Folders.rows(study.out().resolve("summary.csv")))
                .extracting(row -> row.get("version").endsWith("0123456789ab"))
                .containsExactly(true, true, true, true, false, false);
        assertThat(study.run("--set=repetitions=3", "--overwrite").succeeded().err())
                .contains("deleted 4 run(s)", "2 run(s) are stored, 4 to make");
    }

    @Test
    void releasedRunsAreMixedInOnlyOnTheFlagAndThenMarked() throws IOException {
        Path copy = Folders.copy(Folders.RELEASED.resolve("format-1"), folder.resolve("copy"));
        var study = new SmallStudy(copy.resolve("study.yaml"), copy.resolve("results"));
        Files.createFile(study.out().resolve(".lock"));
        Files.move(study.out().resolve("runs/0003"), folder.resolve("lost"));

        assertThat(refusal(study).lines())
                .hasSize(3)
                .anyMatch(line -> line.startsWith("  version: 0.1.0 revision 1 → "))
                .anyMatch(line -> line.contains("--mix-versions"));
        Shell mixed = Shell.roadwave("run", study.scenario(), "--out", study.out(), "--mix-versions")
                .succeeded();

        assertThat(mixed.err())
                .contains("3 run(s) are stored, 1 to make", "mix versions", "3 run(s) of 0.1.0 revision 1");
        assertThat(study.read("report.html")).contains("mix versions");
        assertThat(study.read("runs/0003/summary.json")).contains("\"version\": \"0.", "\"results_revision\": ");
        for (String table : SmallStudy.TABLES) {
            assertThat(Folders.rows(study.out().resolve(table)))
                    .extracting(row -> row.get("version"))
                    .startsWith("0.1.0 revision 1")
                    .anyMatch(version -> !version.endsWith("revision 1"));
        }
        assertThat(refusal(study)).contains("3 run(s)");
    }
}
