package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        Path out = folder.resolve("100%j on the `cluster`");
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

    /** From a process of its own, whose jobs log the size of their heap. */
    private Shell submit(Path out, Map<String, String> variables, String... options) throws IOException {
        Path file =
                Files.writeString(folder.resolve("Malmö.yaml"), "duration: 1 s\nvehicles: [{id: a}, {id: b, x: 9 m}]");
        var builder = new ProcessBuilder(Shell.command(
                "-XX:+PrintCommandLineFlags",
                Stream.concat(Stream.of("run", file, "--out", out, "--slurm"), Arrays.stream(options))
                        .toArray()));
        builder.environment().putAll(variables);
        return Shell.execute(builder);
    }

    @ParameterizedTest
    @Timeout(600)
    @CsvSource({
        "é %A%%, --mem=4G --sbatch=--export=NONE --sbatch=--error=errors.log, 3072",
        "a\\b%j, --sbatch=--mem-per-cpu=1G --sbatch=-c2 --sbatch=-QJx, 1536"
    })
    void jobsRunInAnyFolderWithTheirMemoryWhateverTheEnvironment(String name, String options, long heapMb)
            throws Exception {
        Path out = folder.resolve(name);
        Map<String, String> variables = Map.of(
                "SBATCH_ARRAY_INX",
                "0-2",
                "SBATCH_WAIT",
                "1",
                "SQUEUE_STATES",
                "all",
                "_JAVA_OPTIONS",
                "-XX:+UseSerialGC");

        submit(out, variables, options.split(" ")).succeeded();

        assertThat(out.resolve("report.html")).exists();
        try (Stream<Path> logs = Files.list(out.resolve("slurm"))) {
            assertThat(logs.filter(file -> file.getFileName().toString().matches("r.*\\.log")))
                    .hasSize(2)
                    .allSatisfy(log -> assertThat(log).content().contains("MaxHeapSize=" + (heapMb << 20) + " "));
        }
        awaitAnEmptyQueue();
        submit(out, variables, options.split(" ")).succeeded();
    }

    @Test
    @Timeout(600)
    void waitingJobsAreFoundThroughALinkAndDespiteFilters() throws Exception {
        Path out = folder.resolve("out");
        submit(out, Map.of(), "--sbatch=--hold", "--sbatch=--job-name=a,b").succeeded();

        Shell again = submit(
                Files.createSymbolicLink(folder.resolve("link"), out),
                Map.of("SQUEUE_STATES", "running", "SQUEUE_PARTITION", "other", "SQUEUE_FORMAT2", "name"),
                "--sbatch=-Ja,b");

        assertThat(again.err()).containsPattern("scancel \\d+ \\d+");
        Shell.execute(new ProcessBuilder(again.err()
                        .substring(again.err().indexOf("scancel"))
                        .strip()
                        .split(" ")))
                .succeeded();
        awaitAnEmptyQueue();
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
