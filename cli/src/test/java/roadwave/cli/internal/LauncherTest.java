package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script {@code roadwave} in an empty checkout, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Path checkout;
    private MockCommands mocks;

    @BeforeEach
    void makeACheckout(@TempDir Path folder) throws IOException {
        checkout = folder.resolve("it's my [check] out");
        for (String file : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java", "examples/a.yaml")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.createFile(checkout.resolve(file));
        }
        Files.copy(Shell.ROOT.resolve("roadwave"), checkout.resolve("roadwave"));
        Files.copy(Shell.ROOT.resolve("mvnw"), checkout.resolve("mvnw"));
        mocks = new MockCommands(folder.resolve("a jdk/bin"));
        mocks.add("mvn", "touch cli/target/roadwave.jar");
        mocks.add("javac", "");
        installJava("17.0.2");
    }

    private void installJava(String version) throws IOException {
        mocks.add("java", """
                case $1 in
                  -fullversion) echo 'openjdk full version "%s"' >&2 ;;
                  -XshowSettings*) echo "    java.home = ${0%%/bin/java}" >&2 ;;
                  *) printf '%%s\\n' "$@" "locale $LC_ALL" ;;
                esac""".formatted(version));
    }

    private Shell launch(Map<String, String> variables) throws IOException {
        return Shell.execute(
                mocks.process(List.of("sh", checkout.resolve("roadwave").toString(), "a b"), variables));
    }

    @Test
    void buildsOnceUnderALockThatNfsWouldGive() throws IOException {
        mocks.add("flock", "printf x >&9 && touch \"$0.given\"");

        launch(Map.of()).succeeded();

        assertThat(launch(Map.of()).succeeded().out().lines())
                .contains("-XX:+UseParallelGC")
                .containsSequence(
                        "-jar", checkout.resolve("cli/target/roadwave.jar").toString(), "a b");
        assertThat(mocks.calls("mvn")).hasSize(1);
        assertThat(mocks.folder().resolve("flock.given")).exists();
    }

    @Test
    void usesTheJarBesideItOutsideACheckout() throws IOException {
        Files.move(checkout.resolve("pom.xml"), checkout.resolve("roadwave.jar"));

        assertThat(launch(Map.of()).succeeded().out().lines())
                .containsSequence("-jar", checkout.resolve("roadwave.jar").toString());
        assertThat(mocks.calls("mvn")).isEmpty();
    }

    @Test
    void needsNoLocks() throws IOException {
        mocks.add("flock", "echo 'flock: 9: Function not implemented' >&2; exit 65");

        assertThat(launch(Map.of()).succeeded().err()).doesNotContain("flock");
    }

    @ParameterizedTest
    @CsvSource({
        "ROADWAVE_JAVA_OPTS, -XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS, -Xmx1g -XX:+UseSerialGC",
        "_JAVA_OPTIONS, -XX:+UseZGC",
        "JDK_JAVA_OPTIONS, -XX:+UseG1GC",
        "JDK_JAVA_OPTIONS, @options",
        "_JAVA_OPTIONS, -XX:VMOptionsFile=options"
    })
    void addsNoSecondCollector(String variable, String options) throws IOException {
        launch(Map.of(variable, options)).succeeded();

        assertThat(mocks.calls("java")).noneMatch(call -> call.contains("UseParallelGC"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392-b08", "11.0.21+9", "16"})
    void refusesAnOldJava(String version) throws IOException {
        installJava(version);

        Shell run = launch(Map.of());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Java 17 or later", version, "JAVA_HOME");
        assertThat(mocks.calls("mvn")).isEmpty();
    }

    @Test
    void needsACompilerOnlyToBuild() throws IOException {
        installJava("25-ea");
        Files.delete(mocks.folder().resolve("javac"));

        assertThat(launch(Map.of()).err()).contains("has no compiler");
        Files.createFile(checkout.resolve("cli/target/roadwave.jar"));
        launch(Map.of()).succeeded();
    }

    @Test
    void aReadOnlyCheckoutIsUsedAsItIs() throws IOException {
        // Permissions do not bind root, but nobody can open a folder for writing.
        Files.createDirectories(checkout.resolve("cli/target/build.lock"));

        assertThat(launch(Map.of()).err()).startsWith("error: ").contains("not built", "read-only");
        Files.setLastModifiedTime(
                Files.createFile(checkout.resolve("cli/target/roadwave.jar")), FileTime.fromMillis(0));
        assertThat(launch(Map.of()).succeeded().err()).startsWith("note: ").contains("sources are newer");
        assertThat(mocks.calls("mvn")).isEmpty();
    }

    @Test
    void replacesALocaleThatIsNotInstalled() throws IOException {
        mocks.add("locale", "echo 'locale: Cannot set LC_ALL to default locale' >&2");

        assertThat(launch(Map.of("LC_ALL", "xx_XX.UTF-8")).out()).contains("locale C.UTF-8");
    }
}
