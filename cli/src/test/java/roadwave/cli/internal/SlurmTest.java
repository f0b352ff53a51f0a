package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against the cluster that {@code .ci/slurm} starts, whose arrays hold at most four tasks. */
@Tag("validation")
class SlurmTest {
    @TempDir
    Path folder;

    private static void awaitAnEmptyQueue() throws IOException, InterruptedException {
        while (!Shell.execute(new ProcessBuilder("squeue", "--noheader"))
                .succeeded()
                .out()
                .isBlank()) {
            Thread.sleep(300);
        }
    }

    @Test
    @Timeout(600)
    void givesTheResultsOfALaptopAndResubmitsOnlyWhatIsMissing() throws Exception {
        Path file = Files.writeString(
                folder.resolve("it's $HOME.yaml"),
                "duration: 5 s\nrepetitions: 5\nplatoons: [{size: 3}]\nsweep: {radio.txPower: [-20 dBm, 0 dBm]}");
        Path out = folder.resolve("on the `cluster`");
        Object[] submit = {
            "run",
            file,
            "--out",
            out,
            "--set",
            "platoons.0.id=a;b $(c)",
            "--slurm",
            "--partition=p",
            "--time=5",
            "--mem=1M"
        };

        assertThat(Shell.roadwave(submit).succeeded().out()).contains("Submitted 10 run(s)");
        assertThat(Shell.roadwave(submit).err()).contains("still queued or running");
        awaitAnEmptyQueue();
        Shell.roadwave("run", file, "--out", folder.resolve("laptop"), "--set", "platoons.0.id=a;b $(c)")
                .succeeded();
        assertThat(out.resolve("summary.csv")).hasSameBinaryContentAs(folder.resolve("laptop/summary.csv"));

        String kept = Files.readString(out.resolve("runs/0003/timing.json"));
        Files.move(out.resolve("runs/0007"), folder.resolve("lost"));
        assertThat(Shell.roadwave(submit).succeeded().out()).contains("Submitted 1 run(s)");
        awaitAnEmptyQueue();
        assertThat(out.resolve("aggregate.csv")).hasSameBinaryContentAs(folder.resolve("laptop/aggregate.csv"));
        assertThat(out.resolve("runs/0003/timing.json")).hasContent(kept);
        assertThat(out.resolve("report.html")).exists();
    }

    @Test
    void aRefusalIsPassedOnInSlurmsWords() throws IOException {
        Shell run = Shell.roadwave(
                "run",
                Files.writeString(folder.resolve("s.yaml"), "duration: 1 s\nplatoons: [{}]"),
                "--out",
                folder.resolve("out"),
                "--slurm",
                "--partition=nowhere");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("sbatch failed", "nowhere");
    }
}
