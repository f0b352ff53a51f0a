package roadwave.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import roadwave.scenarios.internal.schema.KeyReference;
import roadwave.scenarios.internal.schema.ScenarioSchema;

@Command(name = "schema", description = "Prints the JSON Schema of scenarios, with which editors complete keys.")
final class SchemaCommand extends Subcommand {
    @Option(names = "--markdown", description = "Prints the key reference instead.")
    private boolean markdown;

    @Override
    public Integer call() {
        out().print(markdown ? KeyReference.markdown() : ScenarioSchema.json());
        return 0;
    }
}
