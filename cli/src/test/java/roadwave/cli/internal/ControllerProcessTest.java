package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only shows with Roadwave as a process of its own. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ControllerProcessTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsPython() {
        Shell.assumePython();
    }

    private ProcessBuilder roadwave(String command, String step) throws IOException {
        Files.writeString(folder.resolve("mine.py"), """
                import os, subprocess, sys
                class Controller:
                    def steady_gap_m(self, speed_mps): return 20
                    def acceleration_mps2(self, now):
                        %s
                        return 0
                """.formatted(step));
        Files.writeString(folder.resolve("s.yaml"), "duration: 50 ms\nplatoons: [{size: 2, controller: mine.py}]");
        return new ProcessBuilder(Shell.command("-XX:TieredStopAtLevel=1", (Object[]) (command + " s.yaml").split(" ")))
                .directory(folder.toFile());
    }

    @Test
    void allOutputReachesStandardError() throws IOException {
        Shell run = Shell.execute(
                        roadwave("run --shard=1/1", "print('@ok 5', 'x' * 100000); os.write(1, b'@error from C')"))
                .succeeded();

        assertThat(run.err()).contains("@ok 5 " + "x".repeat(100_000), "@error from C");
        assertThat(run.out()).doesNotContain("@");
    }

    @Test
    void theEnvironmentChoosesTheInterpreter() throws IOException {
        ProcessBuilder check = roadwave("check", "pass");
        check.environment().put("ROADWAVE_PYTHON", "no-such-python");

        Shell refused = Shell.execute(check);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("s.yaml:2: platoons.0.controller: cannot start no-such-python");
    }

    /** The loop is in C and holds the interpreter's lock, so no thread or signal handler of Python's could end it. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledOnOs(OS.LINUX)
    void aStuckControllerAndItsChildEndWithRoadwave(boolean isKilled) throws IOException, InterruptedException {
        Process roadwave = roadwave(
                        "run --shard=1/1",
                        "subprocess.Popen(['sleep', '600']); open('stuck', 'w').close(); sum(iter(int, 1))")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile())
                .start();
        while (roadwave.isAlive() && !Files.exists(folder.resolve("stuck"))) {
            Thread.sleep(20);
        }
        List<ProcessHandle> started = roadwave.descendants().toList();
        try {
            assertThat(started).as("the reaper, Python and its child").hasSizeGreaterThanOrEqualTo(3);

            if (isKilled) {
                roadwave.destroyForcibly();
            } else {
                roadwave.destroy();
            }
            roadwave.waitFor();

            // An orphan that nobody collects stays listed, but has no command.
            while (started.stream()
                    .anyMatch(each -> each.isAlive() && each.info().command().isPresent())) {
                Thread.sleep(20);
            }
            assertThat(folder.resolve("said")).content().doesNotContain("error");
        } finally {
            started.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
