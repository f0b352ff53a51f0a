package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the terminal, the report and the figures say about values that rest on too little. */
class AbsentRunsTest {
    @TempDir
    Path folder;

    @Test
    void aMissingRunAndUnheardPairsShowWhereverTheirMeansDo() throws IOException {
        Path out = Folders.copy(Folders.RELEASED.resolve("format-1/results"), folder.resolve("out"));
        Files.move(out.resolve("runs/0002"), folder.resolve("lost"));

        Shell report = Shell.roadwave("report", out, "--figure", "name: age, metric: data_age_s.mean")
                .succeeded();

        // Run 0 has 0.474 delivery and 26.3 % unheard.
        assertThat(report.out()).contains("Share unheard", "0.474 (1 of 2 runs)");
        assertThat(report.err()).contains("26.3 % at 0 dBm", "fewer runs");
        assertThat(out.resolve("report.html")).content().contains("0.474 (1 of 2 runs)", "26.3 % at 0 dBm");
        assertThat(Folders.rows(out.resolve("figures/age.csv")))
                .extracting(row -> row.get("n") + " of " + row.get("planned_runs"))
                .containsExactly("1 of 2", "2 of 2");
        assertThat(out.resolve("figures/age.svg")).content().contains(">*<", "fewer runs", "26.3");
        assertThat(out.resolve("figures/data-age-tail.svg")).content().contains("0 dBm*", "26.3");
        assertThat(Folders.rows(out.resolve("aggregate.csv")).get(1))
                .containsEntry("crashed_mean", "0")
                .containsEntry("crashed_n", "2");
    }
}
