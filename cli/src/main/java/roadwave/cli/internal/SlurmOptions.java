package roadwave.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import roadwave.input.InputException;

/** The options of {@code run} that concern Slurm. */
final class SlurmOptions {
    /** Each task counts as a job against the limits of the user and of the cluster. */
    private static final int DEFAULT_MAX_TASKS = 64;

    private static final int DEFAULT_THROTTLE = 32;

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
            names = "--max-tasks",
            paramLabel = "N",
            description = "With --slurm: the most tasks that share the runs; " + DEFAULT_MAX_TASKS + " by default.")
    private @Nullable Integer maxTasks;

    @Option(
            names = "--throttle",
            paramLabel = "N",
            description = "With --slurm: the most tasks that run at once; " + DEFAULT_THROTTLE + " by default.")
    private @Nullable Integer throttle;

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
        if (!askedFor && (!sbatchWords().isEmpty() || maxTasks != null || throttle != null)) {
            throw new InputException("--partition, --time, --mem, --max-tasks, --throttle and --sbatch need --slurm");
        }
        requirePositive("--max-tasks", maxTasks());
        requirePositive("--throttle", throttle());
    }

    int maxTasks() {
        return maxTasks == null ? DEFAULT_MAX_TASKS : maxTasks;
    }

    int throttle() {
        return throttle == null ? DEFAULT_THROTTLE : throttle;
    }

    List<String> sbatchWords() {
        return Stream.of(
                        Stream.ofNullable(partition).map("--partition="::concat),
                        Stream.ofNullable(time).map("--time="::concat),
                        Stream.ofNullable(memory).map("--mem="::concat),
                        others.stream())
                .flatMap(options -> options)
                .toList();
    }

    private static void requirePositive(String option, int value) {
        if (value < 1) {
            throw new InputException(option + ": expected 1 or more, found " + value);
        }
    }
}
