package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WidebandCommandsTest {
    private static final Path HALL = Shell.ROOT.resolve("examples/hall-sounding.yaml");

    @TempDir
    Path folder;

    private Shell sound(String... more) {
        return Shell.roadwave(Stream.concat(
                        Stream.of(
                                "sound",
                                HALL,
                                "--out",
                                folder,
                                "--quiet",
                                "--set",
                                "sounder.tones=33",
                                "--set",
                                "sounder.toneSpacing=1 MHz"),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void theThreeStepsShareAFolder() throws IOException {
        sound("--set=duration=4 s").succeeded();
        Path file = folder.resolve("channel.npz");

        assertThat(Shell.roadwave("analyse", file, "--out", folder).succeeded().out())
                .contains("delay spread");
        assertThat(Shell.roadwave("locate", file, "--out", folder).succeeded().out())
                .contains("RMSE");
        assertThat(Files.readAllLines(folder.resolve("windows.csv")))
                .hasSize(1 + 12 * 9)
                .first()
                .asString()
                .startsWith("time_s,anchor,delay_spread_ns,doppler_spread_hz,");
        assertThat(Files.readAllLines(folder.resolve("track.csv")))
                .last()
                .asString()
                .startsWith("3.4975,9.")
                .contains("tracking");
        assertThat(Stream.of("report.html", "track.html", "figures/hardening.csv", "figures/track.csv"))
                .allMatch(name -> Files.exists(folder.resolve(name)));
    }

    @Test
    void offsetsAreNotedAndAStillTimeMustBeStill() {
        sound("--set=duration=2 s", "--set=vehicle.waypoints.0.wait=1 s", "--set=sounder.frequencyOffset=3 Hz", "--mat")
                .succeeded();
        Path file = folder.resolve("channel.mat");

        assertThat(Shell.roadwave("locate", file, "--out", folder, "--particles=100")
                        .succeeded()
                        .err())
                .contains("--still 0s,1.005s");
        assertThat(Shell.roadwave("analyse", file, "--out", folder, "--still=0s,2s")
                        .err())
                .contains("the vehicle moves");
    }

    @Test
    void aSoundingIsCheckedButNotRun() {
        assertThat(Shell.roadwave("check", HALL, "--set=vehicle.speed=9 m/s")
                        .succeeded()
                        .out())
                .contains("aliases");
        assertThat(Shell.roadwave("run", HALL, "--out", folder).err()).contains("roadwave sound");
    }
}
