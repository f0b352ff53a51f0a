package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An eighth of each limit must fit in an eighth of the promised 512 MB, and 24 MB for what does not grow. */
class SmallHeapTest {
    private static final String PAIR = "duration: 1 s\nvehicles: [{id: a}, {id: b, x: 50 m}]\n";

    @TempDir
    Path folder;

    private Shell inSmallHeap(String command, String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        return Shell.execute(new ProcessBuilder(Shell.command("-Xmx88m", command, file)));
    }

    @Tag("validation")
    @Test
    void buildingCorners() throws IOException {
        Files.writeString(
                folder.resolve("town.xml"),
                "<a>" + "<poly type='building' shape='0,5 9,5 9,9 0,9'/>".repeat(500_000) + "</a>");

        assertThat(inSmallHeap("check", "s.yaml", PAIR + "buildings: town.xml")
                        .succeeded()
                        .out())
                .contains("Buildings: 500000");
    }

    @Tag("validation")
    @Test
    void samplesToFit() throws IOException {
        assertThat(inSmallHeap("fit", "m.csv", "distance_m,path_loss_db\n" + "10,60\n100,85\n".repeat(1_250_000))
                        .succeeded()
                        .out())
                .contains("2500000 samples", "exponent: 2.500");
    }

    @Test
    void valuesInAScenario() throws IOException {
        assertThat(inSmallHeap("check", "s.yaml", PAIR + "stray:\n" + "- {}\n".repeat(250_000))
                        .err())
                .contains("s.yaml:3: stray: unknown key");
    }

    @Test
    void fadingPathsAreLimited() throws IOException {
        Path file =
                Files.writeString(folder.resolve("s.yaml"), PAIR + "channel: {fading: {model: rician, paths: 100000}}");

        Shell.roadwave("check", file).succeeded();
        assertThat(Shell.roadwave("check", file, "--set", "channel.fading.paths=100001")
                        .err())
                .contains("channel.fading.paths: expected at most");
    }
}
