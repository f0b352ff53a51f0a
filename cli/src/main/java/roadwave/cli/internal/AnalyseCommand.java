package roadwave.cli.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import roadwave.input.Unit;
import roadwave.report.internal.WidebandReport;
import roadwave.results.internal.study.StudyFolder;
import roadwave.wideband.internal.Analysis;
import roadwave.wideband.internal.Source;

@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Finds a channel file's spreads, stationarity, K-factor and combining gain.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class AnalyseCommand extends Subcommand {
    @Mixin
    private ChannelFileOptions input;

    @Mixin
    private WidebandOptions results;

    @Option(names = "--window", paramLabel = "N", description = "Snapshots in a window; 150 by default.")
    private int window = 150;

    @Option(names = "--time-tapers", paramLabel = "N", description = "2 by default.")
    private int timeTapers = 2;

    @Option(names = "--tone-tapers", paramLabel = "N", description = "1 by default.")
    private int toneTapers = 1;

    @Option(
            names = "--range",
            paramLabel = "LEVEL",
            description = "How far under its peak a profile counts; 40dB by default.")
    private String range = "40 dB";

    @Option(names = "--speed", paramLabel = "SPEED", description = "The vehicle's, where the file has no truth_m.")
    private @Nullable String speed;

    @Override
    public Integer call() throws IOException {
        Source source = input.source();
        var analysis = new Analysis(
                source,
                window,
                timeTapers,
                toneTapers,
                quantity("--range", range, Unit.DB).orElseThrow(),
                quantity("--speed", speed, Unit.METRE_PER_SECOND));
        return results.run(source.file(), "report.html", this, (folder, notes, progress) -> {
            notes.addAll(analysis.write(folder, progress));
            return WidebandReport.ofAnalysis(folder, StudyFolder.nameOf(source.file()), notes);
        });
    }
}
