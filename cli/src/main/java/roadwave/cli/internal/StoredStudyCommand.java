package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;

/** A subcommand that derives files from a stored study, none of whose runs may be damaged. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
abstract class StoredStudyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that run wrote.")
    private Path folder;

    abstract void derive(StudyResults results) throws IOException;

    @Override
    public Integer call() throws IOException {
        var stored = new StudyFolder(folder);
        // Before the lock, which would make a folder out of a mistyped name.
        stored.readStudy();
        holding(stored, () -> derive(new StudyResults(stored).requireUndamaged()));
        return 0;
    }
}
