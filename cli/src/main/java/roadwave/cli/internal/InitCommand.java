package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Copies a bundled example here; without NAME, lists them.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "An example from the list.")
    private @Nullable String name;

    @Override
    public Integer call() throws IOException {
        var examples = new Examples();
        if (name == null) {
            examples.names().forEach(each -> out().printf("%-22s %s%n", each, examples.summary(each)));
        } else {
            List<String> files = examples.copy(name.replaceFirst("\\.yaml$", ""), Path.of(""));
            out().println("Wrote " + String.join(", ", files) + ". Next: roadwave run " + files.get(0));
        }
        return 0;
    }
}
