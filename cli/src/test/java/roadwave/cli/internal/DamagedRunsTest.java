package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;

/** A file that is cut, empty or missing is noticed, and its run is named. */
class DamagedRunsTest {
    private static final Path RELEASED = Folders.RELEASED.resolve("format-1/results");

    @TempDir
    Path folder;

    /** Each is cut in half, emptied or deleted. The cut lies between two lines, where no parser sees it. */
    private static void damage(Path file, String how) throws IOException {
        String text = Files.readString(file);
        Files.writeString(
                file, how.equals("cut") ? text.substring(0, text.lastIndexOf('\n', text.length() / 2) + 1) : "");
        if (how.equals("missing")) {
            Files.delete(file);
        }
    }

    private static void assertRefused(String command, Path out, String... words) {
        Shell shell = Shell.roadwave(command, out);
        assertThat(shell.status()).as(Arrays.toString(words)).isEqualTo(2);
        assertThat(shell.err()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "empty", "missing"})
    void everyFileOfARunIsNoticedAndMadeAgain(String how) throws IOException {
        SmallStudy study = SmallStudy.in(folder, SmallStudy.TEXT);
        study.run().succeeded();
        Path run = study.out().resolve("runs/0002");
        Map<String, String> whole = Folders.contents(run);
        String pooled = study.read("pooled.csv");

        for (String name : whole.keySet()) {
            damage(run.resolve(name), how);

            assertRefused("report", study.out(), "runs/0002: " + name);
            assertThat(study.read("pooled.csv")).isEqualTo(pooled);
            assertThat(study.run().succeeded().err()).contains("runs/0002: " + name, "3 run(s) are stored, 1 to make");
            Map<String, String> remade = Folders.contents(run);
            remade.put("timing.json", whole.get("timing.json"));
            assertThat(remade).isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "empty", "missing"})
    void aReleasedRunIsCheckedAgainstItself(String how) throws IOException {
        Path out = Folders.copy(RELEASED, folder.resolve("out"));
        Path run = out.resolve("runs/0001");

        for (Map.Entry<String, String> file : Folders.contents(run).entrySet()) {
            // Nothing says how long this log was.
            if (!(how.equals("cut") && file.getKey().equals("link.csv"))) {
                damage(run.resolve(file.getKey()), how);
                assertRefused("export", out, "runs/0001: ", file.getKey());
                Files.writeString(run.resolve(file.getKey()), file.getValue());
            }
        }
    }

    @Test
    void runsThatHaveChangedPlacesAreNotPooled() throws IOException {
        SmallStudy study = SmallStudy.in(folder, SmallStudy.TEXT);
        study.run().succeeded();
        String summary = study.read("summary.csv");
        for (Path out : List.of(study.out(), Folders.copy(RELEASED, folder.resolve("released")))) {
            Files.move(out.resolve("runs/0000"), out.resolve("aside"));
            Files.move(out.resolve("runs/0001"), out.resolve("runs/0000"));
            Files.move(out.resolve("aside"), out.resolve("runs/0001"));

            assertRefused("report", out, "runs/0000: ", "runs/0001: ");
        }

        assertThat(study.run().succeeded().err()).contains("4 run(s) are stored, 0 to make");
        assertThat(study.read("summary.csv")).isEqualTo(summary);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "empty", "missing"})
    void aBrokenStudyFileIsRebuilt(String how) throws IOException {
        SmallStudy study = SmallStudy.in(folder, SmallStudy.TEXT);
        study.run().succeeded();
        String whole = study.read("study.json");
        damage(study.out().resolve("study.json"), how);

        assertRefused("report", study.out(), "study.json", "rebuilds");
        assertThat(study.run().succeeded().err()).contains("rebuilt", "4 run(s) are stored, 0 to make");
        assertThat(study.read("study.json")).isEqualTo(whole);
    }

    @Test
    void aCutShadowingTableIsNotDrawn() throws IOException {
        Path out = Folders.copy(RELEASED, folder.resolve("out"));
        damage(out.resolve("shadowing.csv"), "cut");

        var shadowing = new StudyResults(new StudyFolder(out)).shadowing();

        assertThat(shadowing.file()).isEmpty();
        assertThat(shadowing.note().orElseThrow()).contains("shadowing.csv is cut");
    }
}
