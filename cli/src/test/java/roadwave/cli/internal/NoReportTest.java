package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoReportTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheTablesAreWrittenAndTheReportCanFollow() throws IOException {
        SmallStudy study = SmallStudy.in(folder, SmallStudy.TEXT);
        Shell run = Shell.roadwave("run", study.scenario(), "--out", study.out(), "--no-report")
                .succeeded();

        assertThat(run.out()).contains("Tables: ").doesNotContain("report.html");
        assertThat(study.out().toFile().list()).containsAll(SmallStudy.TABLES).doesNotContain("report.html", "figures");

        String summary = study.read("summary.csv");
        assertThat(Shell.roadwave("report", study.out()).succeeded().err()).contains("Drawing 100%");
        assertThat(study.read("summary.csv")).isEqualTo(summary);

        Shell.roadwave("run", study.scenario(), "--out", study.out(), "--no-report", "--set=repetitions=3")
                .succeeded();
        assertThat(study.out().resolve("report.html"))
                .as("a report of fewer runs")
                .doesNotExist();
    }

    @Test
    void noReportOutlastsItsSearch() throws IOException {
        SmallStudy study = SmallStudy.in(
                folder,
                "{duration: 1 s, platoons: [{size: 2}],"
                        + " search: {key: platoons.0.controller.gap, from: 4 m, to: 6 m, resolution: 1 m, metric: crashed, atMost: 0.5}}");
        Shell.roadwave("run", study.scenario(), "--out", study.out()).succeeded();
        assertThat(study.out().resolve("report.html")).exists();

        Shell.roadwave("run", study.scenario(), "--out", study.out(), "--no-report", "--set=search.atMost=0.4")
                .succeeded();
        assertThat(study.out().resolve("report.html")).doesNotExist();
        assertThat(study.out().resolve("figures/search.csv")).doesNotExist();
    }

    @Test
    void aFigureIsRefused() throws IOException {
        SmallStudy study = SmallStudy.in(folder, SmallStudy.TEXT);

        assertThat(study.run("--no-report", "--figure=pdr").err()).contains("nothing is drawn with --no-report");
    }
}
