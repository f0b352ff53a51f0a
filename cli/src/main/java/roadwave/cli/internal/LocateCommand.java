package roadwave.cli.internal;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import roadwave.input.Unit;
import roadwave.report.internal.WidebandReport;
import roadwave.results.internal.study.StudyFolder;
import roadwave.wideband.internal.Locating;
import roadwave.wideband.internal.Source;

@Command(name = "locate", description = "Tracks the vehicle of a channel file from delay and Doppler.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class LocateCommand extends Subcommand {
    @Mixin
    private ChannelFileOptions input;

    @Mixin
    private WidebandOptions results;

    @Option(names = "--particles", paramLabel = "N", description = "2000 by default.")
    private int particles = 2000;

    @Option(
            names = "--window",
            paramLabel = "TIME",
            description = "What each fix rests on; 1s by default. The velocity must hardly change in it.")
    private String window = "1 s";

    @Option(
            names = "--top-speed",
            paramLabel = "SPEED",
            description = "The most that is searched along x and y; 1.5m/s by default.")
    private String topSpeed = "1.5 m/s";

    @Option(
            names = "--top-height",
            paramLabel = "LENGTH",
            description = "The highest that the vehicle's antenna is searched; 2.5m by default.")
    private String topHeight = "2.5 m";

    @Option(names = "--seed", paramLabel = "N", description = "Of the particles; 1 by default.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        Source source = input.source();
        var locating = new Locating(
                source,
                particles,
                quantity("--window", window, Unit.SECOND).orElseThrow(),
                quantity("--top-speed", topSpeed, Unit.METRE_PER_SECOND).orElseThrow(),
                quantity("--top-height", topHeight, Unit.METRE).orElseThrow(),
                seed);
        return results.run(source.file(), "track.html", this, (folder, notes, progress) -> {
            notes.addAll(locating.write(folder, progress));
            return WidebandReport.ofTrack(folder, StudyFolder.nameOf(source.file()), notes);
        });
    }
}
