package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import roadwave.results.internal.report.OmnetExport;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;

@Command(name = "export", description = "Writes stored results as OMNeT++ .sca and .vec files.")
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that run wrote.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        var results = new StudyResults(new StudyFolder(folder));
        out().println("Wrote " + results.runs().size() + " run(s) to " + OmnetExport.write(results));
        return 0;
    }
}
