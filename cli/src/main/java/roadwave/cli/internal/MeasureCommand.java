package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.packets.LogFile;
import roadwave.report.internal.LogReport;
import roadwave.results.internal.radio.LogMetrics;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;

@Command(name = "measure", description = "Gives a packet log the delivery, burst and age tables and figures of a run.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class MeasureCommand extends Subcommand {
    @Parameters(
            paramLabel = "LOG",
            description =
                    "Has time_s, and received (a row for each message sent) or sequence (for each one received); may have sender, receiver, pass, distance_m and generated_s.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go; out/<log's name> by default.")
    private @Nullable Path folder;

    @Option(
            names = "--over",
            paramLabel = "STUDY",
            description = "The folder of a study, over whose curves the log is drawn.")
    private @Nullable Path study;

    @Option(
            names = "--range",
            paramLabel = "DISTANCE",
            description = "Counts only messages this close, as metrics.range does; all by default.")
    private @Nullable String range;

    @Option(names = "--bin-width", paramLabel = "DISTANCE", description = "Width of the distance bins; 50m by default.")
    private String binWidth = "50 m";

    @Option(
            names = "--deadline",
            paramLabel = "TIME",
            description = "The share of time with older data is reported; 300ms by default.")
    private String deadline = "300 ms";

    @Option(names = "--sender", paramLabel = "ID", description = "Takes only this sender.")
    private @Nullable String sender;

    @Option(names = "--receiver", paramLabel = "ID", description = "Takes only this receiver.")
    private @Nullable String receiver;

    @Option(names = "--pass", paramLabel = "ID", description = "Takes only this pass.")
    private @Nullable String pass;

    @Option(
            names = "--wrap",
            paramLabel = "COUNT",
            description =
                    "How many sequence numbers there are before they wrap, such as 256; found from the log by default.")
    private @Nullable Long wrap;

    @Option(
            names = "--irregular",
            description = "The sender keeps to no period, so a long wait is no break in the log.")
    private boolean irregular;

    @Option(
            names = "--column",
            paramLabel = "KEY=COLUMN",
            description =
                    "The name or number of a column, or none. The keys are time, received, sequence, generated, distance, sender, receiver, pass and event.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "KEY=UNIT", description = "The unit of a column, such as time=ms.")
    private Map<String, String> units = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException {
        if (wrap != null && wrap < 2) {
            throw new InputException("--wrap: expected how many sequence numbers there are, such as 256 for 8 bits");
        }
        var log = new LogFile(
                file,
                Optional.ofNullable(sender),
                Optional.ofNullable(receiver),
                Optional.ofNullable(pass),
                wrap == null ? OptionalLong.empty() : OptionalLong.of(wrap),
                irregular,
                columns,
                units);
        var metrics = new LogMetrics(
                log.readForCommand(),
                quantity("--range", range, Unit.METRE),
                quantity("--bin-width", binWidth, Unit.METRE).orElseThrow(),
                quantity("--deadline", deadline, Unit.SECOND).orElseThrow());
        var report = new LogReport(
                log.name(),
                metrics,
                study == null
                        ? Optional.empty()
                        : Optional.of(new StudyResults(new StudyFolder(study)).requireUndamaged()));
        Path root = folder != null ? folder : Path.of("out", log.name().replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", ""));
        var target = new StudyFolder(root);
        inOwnFolder(
                target,
                () -> report.write(target)
                        .forEach(note -> err().println("note: " + note.replaceAll("\\p{Cntrl}", " "))));
        new TerminalTable(report.headline(), 1).print(out());
        out().println();
        out().println("Report: " + root.resolve("report.html"));
        return 0;
    }
}
