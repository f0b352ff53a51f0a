package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import roadwave.results.internal.study.StudyFolder;

/** Where the results of a step of the wideband chain go. The three may share a folder. */
final class WidebandOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "Where results go; out/<the input's name> by default.")
    private @Nullable Path folder;

    @Option(names = "--quiet", description = "Prints only notes and errors.")
    private boolean quiet;

    /** One step. It may add notes, and returns a table to print, with a header or with no row at all. */
    interface Step {
        List<List<String>> writeInto(Path scratch, List<String> notes, DoubleConsumer progress) throws IOException;
    }

    /** {@code mainFile} is the one that the user is pointed to. */
    int run(Path input, String mainFile, Subcommand command, Step step) throws IOException {
        var target = new StudyFolder(
                folder != null
                        ? folder
                        : Path.of("out", StudyFolder.nameOf(input).replaceFirst("(?<=.)\\.\\w+$", "")));
        var notes = new ArrayList<String>();
        var table = new ArrayList<List<String>>();
        try (var progress = new TerminalProgress(command.err(), quiet)) {
            progress.start(StudyFolder.nameOf(input));
            command.inOwnFolder(
                    target,
                    () -> target.replace(scratch -> table.addAll(step.writeInto(scratch, notes, progress::reached))));
        }
        notes.forEach(note -> command.err().println("note: " + note));
        if (!quiet) {
            if (!table.isEmpty()) {
                new TerminalTable(table, 1).print(command.out());
            }
            command.out().println("Written: " + target.root().resolve(mainFile));
        }
        return 0;
    }
}
