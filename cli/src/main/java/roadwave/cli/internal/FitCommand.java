package roadwave.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import roadwave.input.Unit;
import roadwave.phy.internal.fit.Campaign;
import roadwave.phy.internal.fit.ChannelFit;

@Command(
        name = "fit",
        description = "Estimates path loss and shadowing from measurements, and prints a channel: block.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FitCommand extends Subcommand {
    @Parameters(
            paramLabel = "CSV",
            description =
                    "Has distance_m, and rx_power_dbm or path_loss_db (or the like, in any unit), blank where lost; may have link_state, sender, receiver, and driven_m or time_s.")
    private Path file;

    @Option(names = "--tx-power", paramLabel = "POWER", description = "What was sent, such as 20dBm.")
    private @Nullable String txPower;

    @Option(
            names = "--sensitivity",
            paramLabel = "POWER",
            description = "Blank and weaker samples count as lost under this, such as -94dBm.")
    private @Nullable String sensitivity;

    @Option(
            names = "--speed",
            paramLabel = "SPEED",
            description = "The vehicles' mean speed, which turns time_s into distance driven.")
    private @Nullable String speed;

    @Option(
            names = "--reference-distance",
            paramLabel = "DISTANCE",
            description = "Where the slope starts; 10m by default.")
    private String referenceDistance = "10 m";

    @Option(
            names = "--column",
            paramLabel = "KEY=COLUMN",
            description =
                    "The name or number of a column, such as power=3. The keys are distance, power, loss, shadowing, state, outcome, driven, time, sender and receiver.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "KEY=UNIT", description = "The unit of a column, such as distance=ft.")
    private Map<String, String> units = new LinkedHashMap<>();

    @Override
    public Integer call() {
        var campaign = new Campaign(
                quantity("--tx-power", txPower, Unit.DBM),
                quantity("--sensitivity", sensitivity, Unit.DBM),
                quantity("--speed", speed, Unit.METRE_PER_SECOND),
                quantity("--reference-distance", referenceDistance, Unit.METRE).orElseThrow(),
                columns,
                units);
        out().print(ChannelFit.yaml(file, campaign));
        return 0;
    }
}
