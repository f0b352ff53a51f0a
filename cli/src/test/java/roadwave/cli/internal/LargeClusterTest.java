package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What one small node cannot show, against stand-ins for Slurm's commands. */
@Tag("validation")
class LargeClusterTest {
    @TempDir
    Path folder;

    private MockCommands mocks;

    @BeforeEach
    void installSlurm() throws IOException {
        mocks = new MockCommands(folder.resolve("bin"));
        mocks.add("scontrol", "echo 'MaxArraySize = 1001'; echo 'MaxJobCount = 10000'");
        mocks.add("squeue", "echo 'squeue: warning: old client' >&2");
        mocks.add("sbatch", "echo 7");
    }

    private ProcessBuilder submission(String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "duration: 1 s\nrepetitions: 500\nvehicles: [{id: a}]");
        Object[] arguments = Stream.concat(
                        Stream.of("run", file, "--out", folder.resolve("out"), "--slurm"), Arrays.stream(options))
                .toArray();
        return mocks.process(Shell.command("-XX:TieredStopAtLevel=1", arguments), Map.of());
    }

    @Test
    void aLargeStudyIsAModestArrayUnlessToldOtherwise() throws IOException {
        Shell.execute(submission()).succeeded();
        assertThat(folder.resolve("out/slurm/runs.sh")).content().endsWith("/64\n");
        Shell.execute(submission("--max-tasks=200", "--throttle=5")).succeeded();

        List<String> calls = mocks.calls("sbatch");
        assertThat(calls.get(0)).contains(" --array=1-64%32 ");
        assertThat(calls.get(1)).contains("--dependency=afterany:7").doesNotContain("--array");
        assertThat(calls.get(2)).contains(" --array=1-200%5 ");
    }

    @Test
    void theReportFollowsTheArrayToItsCluster() throws IOException {
        mocks.add("squeue", "echo 'CLUSTER: some'");
        mocks.add("sbatch", "echo '7;b'");

        assertThat(Shell.execute(submission("--sbatch=-Ma,b")).succeeded().out())
                .contains("array 7 on b");

        assertThat(mocks.calls("scontrol")).containsExactly("--clusters=a show config", "--clusters=b show config");
        assertThat(mocks.calls("sbatch"))
                .map(call -> call.split(" ")[0])
                .containsExactly("--clusters=a,b", "--clusters=b");
        mocks.add("squeue", "[ \"$1\" != --clusters=b ] || echo 7");
        assertThat(Shell.execute(submission("--sbatch=-Ma,b")).err()).contains("scancel --clusters=b 7");
    }

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theArrayAndSlurmsWarningsAreShownWhileTheSecondJobWaits() throws IOException {
        mocks.add("sbatch", """
                case $* in *--array*) echo 7; exit ;; esac
                echo 'sbatch: error: Slurm temporarily unable to accept job, sleeping and retrying' >&2
                while [ -f "$0" ]; do sleep 0.1; done
                exit 1""");

        Process process = submission().redirectErrorStream(true).start();

        try (BufferedReader lines = process.inputReader()) {
            assertThat(lines.lines()
                            .takeWhile(line -> !line.contains("retrying"))
                            .toList())
                    .anyMatch(line -> line.contains("job array 7"));
            Files.delete(mocks.folder().resolve("sbatch"));
            assertThat(lines.readLine()).contains("job array 7 goes on", "--max-tasks");
        }
        assertThat(process.onExit().join().exitValue()).isEqualTo(1);
    }
}
