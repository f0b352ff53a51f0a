package roadwave.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls Slurm's commands. Their messages go to {@code err} at once, as sbatch retries for minutes on a full queue. */
record SlurmClient(PrintWriter err) {
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?i)(MaxArraySize|max_array_tasks|MaxJobCount)\\s*=\\s*(\\d{1,9})");
    private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
    private static final Pattern TOO_MANY_JOBS =
            Pattern.compile("(?i)submit ?job|job submit limit|temporarily|job array spec");

    /**
     * Filters that would hide jobs or show finished ones, options that must not reach both jobs, and the memory of a
     * job from within which a study is submitted.
     */
    private static final Pattern MISLEADING_VARIABLES =
            Pattern.compile("SQUEUE_.*|SBATCH_(ARRAY_INX|WAIT)|SLURM_MEM_PER_.*");

    /** It names a cluster if sbatch chose one. Only a job that was waited for can have failed. */
    record Job(String id, Optional<String> cluster, boolean failed) {
        String label() {
            return id + cluster.map(" on "::concat).orElse("");
        }
    }

    private record Answer(String program, int status, String output, String complaints) {
        String requireSuccess() throws IOException {
            if (status != 0) {
                throw new IOException(program + " failed with status " + status
                        + (output.isBlank() ? "" : ": " + output.strip())
                        + (program.equals("sbatch")
                                        && TOO_MANY_JOBS.matcher(complaints).find()
                                ? ". Each task of an array counts as a job, so try a lower --max-tasks"
                                : ""));
            }
            return output;
        }
    }

    /** The largest array that the cluster takes; the local one's, if none is named. */
    int mostTasks(Optional<String> cluster) throws IOException {
        int most = ARRAY_LIMIT
                .matcher(execute("scontrol", cluster, List.of("show", "config")).requireSuccess())
                .results()
                .mapToInt(limit -> tasksUnder(limit.group(1), Integer.parseInt(limit.group(2))))
                .min()
                .orElse(Integer.MAX_VALUE);
        if (most < 1) {
            throw new IOException("this cluster allows no job arrays; submit jobs with --shard instead");
        }
        return most;
    }

    /** The ids of those that are queued or running, in hidden partitions too. */
    List<String> unfinishedJobs(Optional<String> cluster, List<String> names) throws IOException {
        return execute(
                        "squeue",
                        cluster,
                        List.of("--all", "--noheader", "--format=%F", "--name=" + String.join(",", names)))
                .requireSuccess()
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("\\d+"))
                .distinct()
                .toList();
    }

    Job submit(Optional<String> clusters, List<String> arguments) throws IOException {
        Answer answer = execute(
                "sbatch",
                clusters,
                Stream.concat(Stream.of("--parsable"), arguments.stream()).toList());
        var job = JOB.matcher(answer.output());
        if (!job.find()) {
            throw new IOException(("sbatch submitted no job. " + answer.requireSuccess()).strip());
        }
        return new Job(job.group(1), Optional.ofNullable(job.group(2)), answer.status() != 0);
    }

    private static int tasksUnder(String limit, int value) {
        if (limit.equalsIgnoreCase("MaxJobCount")) {
            // It counts everyone's jobs, and for some minutes the finished ones.
            return Math.max(1, value / 4);
        }
        // Indices start at 1 here, and must lie under MaxArraySize.
        return limit.equalsIgnoreCase("MaxArraySize") ? value - 1 : value;
    }

    private Answer execute(String program, Optional<String> clusters, List<String> arguments) throws IOException {
        var command = new ArrayList<>(List.of(program));
        clusters.map("--clusters="::concat).ifPresent(command::add);
        command.addAll(arguments);
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(MISLEADING_VARIABLES.asMatchPredicate());
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException(
                    "--slurm needs Slurm's " + program + " on the PATH; use it on the cluster's login node", e);
        }
        process.getOutputStream().close();
        try (BufferedReader messages = process.errorReader(StandardCharsets.UTF_8);
                BufferedReader results = process.inputReader(StandardCharsets.UTF_8)) {
            CompletableFuture<String> output =
                    CompletableFuture.supplyAsync(() -> results.lines().collect(Collectors.joining("\n")));
            var complaints = new StringBuilder();
            messages.lines().forEach(line -> {
                err.println(line);
                err.flush();
                complaints.append(line).append('\n');
            });
            return new Answer(program, process.onExit().join().exitValue(), output.join(), complaints.toString());
        }
    }
}
