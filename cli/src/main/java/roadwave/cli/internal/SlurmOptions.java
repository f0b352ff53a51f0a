package roadwave.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import roadwave.input.InputException;

/** The options of {@code run} that concern Slurm. */
final class SlurmOptions {
    @Option(names = "--slurm", description = "Submits the study as a job array, and a job that then reports.")
    private boolean askedFor;

    @Option(names = "--partition", paramLabel = "NAME", description = "With --slurm: the partition.")
    private @Nullable String partition;

    @Option(names = "--time", paramLabel = "LIMIT", description = "With --slurm: the time limit of each task.")
    private @Nullable String time;

    @Option(
            names = {"--mem", "--memory"},
            paramLabel = "SIZE",
            description = "With --slurm: the memory of each task.")
    private @Nullable String memory;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: any other option, as in --sbatch=--account=lab.")
    private List<String> others = new ArrayList<>();

    boolean isAskedFor() {
        return askedFor;
    }

    void check(boolean isShard) {
        if (askedFor && isShard) {
            throw new InputException("--slurm makes its own shards; leave out --shard");
        }
        if (!askedFor && !sbatchOptions().isEmpty()) {
            throw new InputException("--partition, --time, --mem and --sbatch need --slurm");
        }
    }

    List<String> sbatchOptions() {
        return Stream.of(
                        Stream.ofNullable(partition).map("--partition="::concat),
                        Stream.ofNullable(time).map("--time="::concat),
                        Stream.ofNullable(memory).map("--mem="::concat),
                        others.stream())
                .flatMap(options -> options)
                .toList();
    }
}
