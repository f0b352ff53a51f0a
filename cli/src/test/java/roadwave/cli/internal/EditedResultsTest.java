package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit of stored results is never lost, and changes no number or label without a word. */
class EditedResultsTest {
    @TempDir
    Path folder;

    private SmallStudy released() throws IOException {
        Path copy = Folders.copy(Folders.RELEASED.resolve("format-1"), folder.resolve("copy"));
        return new SmallStudy(copy.resolve("study.yaml"), copy.resolve("results"));
    }

    private SmallStudy fresh() throws IOException {
        SmallStudy study = SmallStudy.in(folder, SmallStudy.TEXT);
        study.run().succeeded();
        return study;
    }

    private static void assertRefused(SmallStudy study, String... words) {
        for (String command : List.of("report", "export")) {
            Shell shell = Shell.roadwave(command, study.out());
            assertThat(shell.status()).as(shell.err()).isEqualTo(2);
            assertThat(shell.err()).contains(words);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCommentIsNoDamageAndOutlivesItsRun(boolean isReleased) throws IOException {
        SmallStudy study = isReleased ? released() : fresh();
        String file = "runs/0000/scenario.yaml";
        String commented = "# first\n\n" + study.read(file).replaceFirst("\n", "  # \"why\"\n") + "# my notes";
        study.write(file, commented);

        Shell.roadwave("export", study.out()).succeeded();
        assertThat(study.run("--mix-versions").succeeded().err()).contains("4 run(s) are stored, 0 to make");

        study.run("--overwrite", "--set=duration=1.1 s").succeeded();
        assertThat(study.read("set-aside/" + file)).isEqualTo(commented);
    }

    @ParameterizedTest
    @CsvSource({"pdr.csv, --mix-versions", "summary.json, --mix-versions", "pdr.csv, --overwrite"})
    void aDamagedRunOfTheReleaseIsSetAsideWhole(String file, String flag) throws IOException {
        SmallStudy study = released();
        study.write("runs/0000/" + file, study.read("runs/0000/" + file) + "my line\n");
        Map<String, String> run = Folders.contents(study.out().resolve("runs/0000"));

        Shell shell = flag.equals("--overwrite") ? study.run(flag, "--set=duration=1.1 s") : study.run(flag);

        assertThat(shell.succeeded().err()).contains("kept whole");
        assertThat(Folders.contents(study.out().resolve("set-aside/runs/0000"))).isEqualTo(run);
    }

    @Test
    void aCommentUnderATableOutlivesItsRun() throws IOException {
        SmallStudy study = released();
        study.write("runs/0000/pdr.csv", study.read("runs/0000/pdr.csv") + "# my notes\n");

        study.run("--overwrite", "--set=duration=1.1 s").succeeded();

        assertThat(study.read("set-aside/runs/0000/pdr.csv")).endsWith("# my notes\n");
    }

    @Test
    void aDamagedRunOfAnotherBuildIsSetAsideWhole() throws IOException {
        SmallStudy study = fresh();
        study.write("runs/0001/timing.json", "{\"loop_s\": 1, \"build\": \"0123456789ab\"}");
        study.write("runs/0001/cbr.csv", "");
        study.write("runs/0002/cbr.csv", "");
        Map<String, String> run = Folders.contents(study.out().resolve("runs/0001"));

        study.run().succeeded();

        assertThat(Folders.contents(study.out().resolve("set-aside/runs/0001"))).isEqualTo(run);
        assertThat(study.out().resolve("set-aside/runs/0002")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"true, 0 dBm, 10 dBm", "false, 0.1, 0.4"})
    void swappedLabelsAreRefusedAndRebuilt(boolean isReleased, String first, String second) throws IOException {
        SmallStudy study = isReleased ? released() : fresh();
        String labels = "[ \"%s\" ], [ \"%s\" ]";
        study.write(
                "study.json",
                study.read("study.json").replace(labels.formatted(first, second), labels.formatted(second, first)));

        assertRefused(study, "study.json: ", "'roadwave run' rebuilds");

        assertThat(study.run("--mix-versions").succeeded().err()).contains("4 run(s) are stored, 0 to make");
        assertThat(study.read("study.json")).contains(labels.formatted(first, second));
    }

    @ParameterizedTest
    @CsvSource({"0.4287, pdr.csv", "0.7169, data-age-by-distance.csv"})
    void aNumberThatTheRunsOwnTableContradictsIsRefused(String number, String table) throws IOException {
        SmallStudy study = released();
        study.writeTables();
        study.write(
                "runs/0002/summary.json", study.read("runs/0002/summary.json").replace(number, "0.9287"));

        assertRefused(study, "runs/0002: summary.json and " + table);
    }

    @Test
    void aNumberThatOnlyTheOldSummaryContradictsIsNamedEveryTime() throws IOException {
        SmallStudy study = released();
        study.write(
                "runs/0002/summary.json", study.read("runs/0002/summary.json").replace("0.0531", "0.9531"));

        for (int time = 0; time < 3; time++) {
            assertThat(study.writeTables().notes())
                    .anyMatch(note -> note.matches("1 run.*runs/0002 has cbr 0.9531.* had 0.0531.*"));
        }
    }
}
