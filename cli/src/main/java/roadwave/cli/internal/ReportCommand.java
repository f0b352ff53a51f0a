package roadwave.cli.internal;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import roadwave.report.internal.Report;
import roadwave.results.internal.study.StudyResults;

@Command(name = "report", description = "Redraws tables, figures and report from stored results.")
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class ReportCommand extends StoredStudyCommand {
    @Mixin
    private FigureOptions figureOptions;

    @Override
    public Integer call() throws IOException {
        Report.prepareToDraw();
        return super.call();
    }

    @Override
    void derive(StudyResults results) throws IOException {
        new StudyOutput(results, out(), err(), false).writeAll(figureOptions.figures((figure, key) -> {
            figure.check(key, results.manifest(), results.metrics());
            if (results.isCompact()) {
                figure.requireDrawableFromMetrics(key);
            }
        }));
    }
}
