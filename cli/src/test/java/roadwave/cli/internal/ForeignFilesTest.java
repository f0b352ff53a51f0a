package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;
import roadwave.scenarios.Scenario;

/** Roadwave deletes and replaces only what it wrote. */
class ForeignFilesTest {
    @TempDir
    Path folder;

    private SmallStudy study;

    @BeforeEach
    void writeScenario() throws IOException {
        study = SmallStudy.in(folder, SmallStudy.TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.csv", "study.json", "figures/a.py", "runs/0000/summary.json", "omnetpp/a.ini"})
    void aFolderThatIsNoStudyAndHoldsOneOfItsNamesIsRefused(String path) throws IOException {
        study.write(path, "{\"format\": 1}");

        Shell run = study.run("--overwrite");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("not a study", path.split("/")[0]);
        assertThatThrownBy(() -> Scenario.read(study.scenario()).runInto(study.out()))
                .isInstanceOf(InputException.class);
        assertThat(Folders.contents(study.out())).isEqualTo(Map.of(path, "{\"format\": 1}"));
    }

    @Test
    void overwritingCountsWhatItDeletesAndLeavesTheRest() throws IOException {
        study.write("README", "mine");
        study.run().succeeded();
        long own = Folders.contents(study.out()).keySet().stream()
                .filter(path -> path.startsWith("runs/") || SmallStudy.TABLES.contains(path))
                .count();
        List<String> mine = List.of("README", "figures/a.py", "runs/0001/notes", "runs/2024/pdr.csv", "runs/7/a");
        for (String path : mine) {
            study.write(path, "mine");
        }

        Shell run = study.run("--set=cam.size=500 B", "--overwrite").succeeded();

        assertThat(run.err()).contains("deleted 4 run(s)", "Deleted " + own + " and replaced 1 file(s)", "runs/0001");
        assertThat(mine).allSatisfy(path -> assertThat(study.read(path)).isEqualTo("mine"));
        assertThat(study.read("runs/0001/scenario.yaml")).contains("500 B");
    }

    @Test
    void anEditedFigureIsSetAsideAndAStaleOneDeleted() throws IOException {
        study.run().succeeded();
        Shell.roadwave("report", study.out()).succeeded();
        study.write("figures/a.py", "mine");
        study.write("figures/delivery.csv", "edited");

        assertThat(study.run("--set=repetitions=3").succeeded().err()).contains("set-aside: figures/delivery.csv");

        assertThat(study.out().resolve("figures").toFile().list()).containsExactly("a.py");
        assertThat(study.read("set-aside/figures/delivery.csv")).isEqualTo("edited");
        assertThat(study.out().resolve("report.html")).doesNotExist();
    }

    @Test
    void aUsersFileWithANameThatIsNeededStopsTheWriting() throws IOException {
        study.run().succeeded();
        study.write("omnetpp/run-0002.sca", "mine");

        Shell export = Shell.roadwave("export", study.out());

        assertThat(export.status()).isEqualTo(2);
        assertThat(export.err()).contains("run-0002.sca", "did not write");
        assertThat(Folders.contents(study.out().resolve("omnetpp"))).isEqualTo(Map.of("run-0002.sca", "mine"));
    }

    @Test
    void nothingIsWrittenOrDeletedThroughALink() throws IOException {
        study.run().succeeded();
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        for (String path : List.of("runs/0001", "summary.csv", "runs/0002/pdr.csv")) {
            Path link = study.out().resolve(path);
            Files.createSymbolicLink(link, Files.move(link, elsewhere.resolve(link.getFileName())));
        }
        Map<String, String> before = Folders.contents(elsewhere);

        assertThat(study.run().succeeded().err()).contains("4 run(s) are stored");
        study.run("--set=cam.size=500 B", "--overwrite").succeeded();

        assertThat(Folders.contents(elsewhere)).isEqualTo(before);
        assertThat(study.read("runs/0001/scenario.yaml")).contains("500 B");
    }

    @Test
    void aReleasedFolderKeepsItsUsersFilesToo() throws IOException {
        Folders.copy(Folders.RELEASED.resolve("format-1/results"), study.out());
        List<String> mine = List.of("figures/a.png", "runs/0001/vehicles.csv");
        for (String path : mine) {
            study.write(path, "mine");
        }
        study.write("figures/delivery.svg", "drawn by the release");
        study.write("report.html", "<a href=\"figures/delivery.svg\">SVG</a>");
        Shell.roadwave("export", study.out()).succeeded();
        assertThat(study.read("omnetpp/run-0001.vec")).contains(" speed ");

        assertThat(study.run("--overwrite").succeeded().err()).contains("deleted 4 run(s)");

        assertThat(mine).allSatisfy(path -> assertThat(study.read(path)).isEqualTo("mine"));
        assertThat(study.out().resolve("figures").toFile().list()).containsExactly("a.png");
        assertThat(study.read("set-aside/figures/delivery.svg")).isEqualTo("drawn by the release");
        assertThat(study.out().resolve("runs/0001/members.csv")).doesNotExist();
        assertThat(study.out().resolve("set-aside/summary.csv"))
                .hasSameBinaryContentAs(Folders.RELEASED.resolve("format-1/results/summary.csv"));
    }
}
