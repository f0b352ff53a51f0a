package roadwave.cli.internal;

import java.io.IOException;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import roadwave.input.InputException;
import roadwave.report.internal.OmnetExport;
import roadwave.results.internal.study.StudyResults;

@Command(name = "export", description = "Writes stored results as OMNeT++ .sca and .vec files.")
final class ExportCommand extends StoredStudyCommand {
    @Override
    void derive(StudyResults results) throws IOException {
        if (results.isCompact()) {
            throw new InputException(
                    results.folder().root()
                            + ": is a compact study, which has no runs' files to export. Read summary.csv, or export a run that 'roadwave remake' has made");
        }
        Consumer<String> notes = note -> err().println("note: " + note);
        results.notes().forEach(notes);
        out().println("Wrote " + results.runs().size() + " run(s) to " + OmnetExport.write(results, notes));
    }
}
