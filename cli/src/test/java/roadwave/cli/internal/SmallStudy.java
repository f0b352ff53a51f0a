package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.StudyTables;

/** A study whose runs take milliseconds and all differ, for tests of what happens to files. */
record SmallStudy(Path scenario, Path out) {
    static final List<String> TABLES = List.of("summary.csv", "aggregate.csv", "pooled.csv");
    static final String TEXT = """
            duration: 1 s
            repetitions: 2
            vehicles: [{id: a}, {id: b, x: 50 m}]
            channel: {shadowing: none}
            faults: [{model: loss, probability: 0}]
            sweep: {faults.0.probability: [0.1, 0.4]}
            """;

    static SmallStudy in(Path folder, String text) throws IOException {
        return new SmallStudy(Files.writeString(folder.resolve("s.yaml"), text), folder.resolve("out"));
    }

    /** As {@code roadwave run}, but with no figures, which would take a hundred times as long. */
    Shell run(String... options) throws IOException {
        Shell run = Shell.roadwave(Stream.concat(
                        Stream.of("run", scenario, "--out", out, "--shard=1/1", "--threads=1"), Arrays.stream(options))
                .toArray());
        if (run.status() == 0) {
            writeTables();
        }
        return run;
    }

    StudyResults writeTables() throws IOException {
        var results = new StudyResults(new StudyFolder(out));
        new StudyTables(results).write();
        return results;
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(out.resolve(path).getParent());
        return Files.writeString(out.resolve(path), text);
    }

    String read(String path) throws IOException {
        return Files.readString(out.resolve(path));
    }
}
