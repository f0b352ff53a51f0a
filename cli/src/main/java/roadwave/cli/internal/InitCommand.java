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
            examples.byQuestion().forEach((question, names) -> {
                out().println(question);
                names.forEach(each -> out().printf("  %-19s %s%n", each, examples.summary(each)));
            });
        } else {
            String example = name.replaceFirst("\\.yaml$", "");
            List<String> files = examples.copy(example, Path.of(""));
            out().println("Wrote " + String.join(", ", files) + ". Next: roadwave " + examples.command(example) + " "
                    + files.get(0));
        }
        return 0;
    }
}
