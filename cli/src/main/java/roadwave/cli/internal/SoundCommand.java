package roadwave.cli.internal;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import roadwave.wideband.internal.Sounding;

@Command(name = "sound", description = "Records a hall's wideband channel between anchors and a vehicle.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SoundCommand extends Subcommand {
    @Mixin
    private ScenarioOptions scenario;

    @Mixin
    private WidebandOptions results;

    @Option(names = "--mat", description = "Writes channel.mat for MATLAB, in place of channel.npz.")
    private boolean isForMatlab;

    @Override
    public Integer call() throws IOException {
        Sounding sounding = Sounding.of(scenario.source().root());
        String name = isForMatlab ? "channel.mat" : "channel.npz";
        return results.run(scenario.file(), name, this, (folder, notes, progress) -> {
            notes.addAll(sounding.notes());
            sounding.write(folder, name, progress);
            return List.of();
        });
    }
}
