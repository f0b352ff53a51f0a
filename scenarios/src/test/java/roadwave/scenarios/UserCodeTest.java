package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.engine.internal.ModelFailure;
import roadwave.input.InputException;
import roadwave.input.internal.UserCode;

class UserCodeTest {
    private static final String SOURCE = """
            import roadwave.input.*;
            import roadwave.mobility.*;
            @ModelName("mine") public record Mine(@Setting(unit = Unit.METRE, orElse = "9 m") double gapM) implements Controller {
                public double steadyGapM(double speedMps) { return gapM; }
                public double accelerationMps2(Situation now) {
                    return %s;
                }
                public static class Catalog implements ModelCatalog {
                    public java.util.List<Class<? extends Model>> models() { return java.util.List.of(Mine.class); }
                }
            }
            """;

    @TempDir
    Path folder;

    private Path source(String expression) throws IOException {
        return Files.writeString(folder.resolve("Mine.java"), SOURCE.formatted(expression));
    }

    private static Ran run(String controller) {
        return Ran.of("duration: 3 s\nplatoons: [{size: 3, controller: {" + controller + "}}]");
    }

    @Test
    void aSourceFileHasItsOwnKeysAndReadsAnyMembersCam() throws IOException {
        Ran run = run("model: '" + source("now.cam(2).filter(cam -> cam.ageS() < 0.11).isPresent() ? -1 : 0")
                + "', gap: 20 m");

        assertThat(run.rows("member-series.csv", "id", "p.1").get(0).number("gap_m"))
                .isEqualTo(20);
        assertThat(Ran.numbers(run.rows("member-series.csv", "time_s", "3"), "acceleration_mps2"))
                .containsExactly(new double[] {0, -1, 0}, within(0.01));
    }

    @Test
    void aJarIsFoundThroughItsCatalogue() throws IOException {
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source("0").toString());
        Path jar = folder.resolve("mine.jar");
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("Mine.class", "Mine$Catalog.class")) {
                out.putNextEntry(new JarEntry(name));
                Files.copy(folder.resolve(name), out);
            }
            out.putNextEntry(new JarEntry("META-INF/services/roadwave.input.ModelCatalog"));
            out.write("Mine$Catalog".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(run("model: mine, jar: '" + jar + "'").metric("min_gap_m")).isCloseTo(9, within(1e-6));
    }

    @Test
    void aCompileErrorNamesTheLine() {
        assertThatThrownBy(() -> run("model: '" + source("nonsense") + "'"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Mine.java:6: cannot find symbol");
    }

    @Test
    void anExceptionIsTracedToTheLine() {
        assertThat(UserCode.blame(
                        catchThrowable(() -> run("model: '" + source("now.cam(0).orElseThrow().ageS()") + "'"))))
                .get()
                .asString()
                .startsWith("Mine.java:6: java.util.NoSuchElementException");
    }

    @Test
    void aNanStopsTheRunAndSaysWhoAndWhen() {
        assertThatThrownBy(() ->
                        run("model: '" + source("now.index() == 2 && now.own().timeS() >= 2 ? Double.NaN : 0") + "'"))
                .isInstanceOf(ModelFailure.class)
                .hasMessageContainingAll("NaN", "p.2", "2.00 s");
    }
}
