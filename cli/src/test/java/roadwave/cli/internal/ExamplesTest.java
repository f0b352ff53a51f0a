package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    @TempDir
    Path folder;

    static List<String> names() throws IOException {
        return new Examples().names();
    }

    @Test
    void eachAnswersOneQuestionOnOneLine() throws IOException {
        assertThat(new Examples().byQuestion().values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(names());
        assertThat(Shell.roadwave("init").succeeded().out().lines()).allMatch(line -> line.length() <= 100);
    }

    @Tag("validation")
    @ParameterizedTest
    @MethodSource("names")
    void eachRunsWhereInitPutsIt(String name) throws IOException {
        var examples = new Examples();
        examples.copy(name, folder);
        Path scenario = folder.resolve(name + ".yaml");
        var arguments = new ArrayList<Object>(
                List.of(examples.command(name), scenario, "--out", folder.resolve("out"), "--set=duration=2 s"));
        boolean isRun = examples.command(name).equals("run");
        if (isRun) {
            arguments.addAll(List.of("--set=warmup=0 s", "--set=repetitions=1"));
        }
        if (Files.readString(scenario).contains("\nsearch:")) {
            arguments.add("--set=search.maxRuns=200");
        }

        Shell.roadwave(arguments.toArray()).succeeded();

        assertThat(folder.resolve("out").resolve(isRun ? "report.html" : "channel.npz"))
                .isNotEmptyFile();
    }
}
