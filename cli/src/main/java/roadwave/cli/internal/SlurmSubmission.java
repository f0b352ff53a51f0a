package roadwave.cli.internal;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyProgress;
import roadwave.scenarios.internal.study.StudyRunner;

/**
 * Submits a study: an array whose tasks are shards, and then the plain {@code run} command, which finds the runs
 * stored and reports. With more runs than the cluster allows array tasks, each task makes several.
 */
record SlurmSubmission(
        List<String> sbatchOptions,
        StudyPlan plan,
        StudyFolder folder,
        List<String> scenarioArguments,
        List<String> figureArguments) {
    private static final String FOLDER = "slurm";
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?i)(MaxArraySize|max_array_tasks|MaxJobCount)\\s*=\\s*(\\d{1,9})");

    /** Returns what to tell the user. */
    List<String> submit(Consent consent, StudyProgress progress) throws IOException {
        int shards = Math.min(plan.runCount(), mostTasks(execute(List.of("scontrol", "show", "config"))));
        requireNoJobsLeft();
        List<Integer> missing;
        try (var runner = new StudyRunner(plan, folder, Optional.empty())) {
            missing = runner.prepare(consent, progress);
        }

        var lines = new ArrayList<String>();
        var afterwards = new ArrayList<String>();
        if (!missing.isEmpty()) {
            SortedMap<Integer, Integer> tasks = ranges(missing.stream()
                    .map(run -> run % shards + 1)
                    .sorted()
                    .distinct()
                    .toList());
            String indices = tasks.entrySet().stream()
                    .map(range -> range.getKey() + "-" + range.getValue())
                    .collect(Collectors.joining(","));
            String array = sbatch(
                    "runs",
                    List.of("--array=" + indices, "--output=runs-%A-%a.log"),
                    "--quiet --shard \"$SLURM_ARRAY_TASK_ID\"/" + shards);
            lines.add("Submitted " + missing.size() + " run(s) as job array " + array);
            afterwards.add("--dependency=afterany:" + array);
        }
        afterwards.add("--output=report-%j.log");
        lines.add("Submitted job " + sbatch("report", afterwards, quoted(figureArguments.stream())) + ", which writes "
                + folder.root().resolve("report.html"));
        lines.add("Scripts and logs are in " + jobFolder());
        return lines;
    }

    /** An index must lie under MaxArraySize, and the report needs a job of its own; so one less than each limit. */
    static int mostTasks(String configuration) throws IOException {
        int most = ARRAY_LIMIT
                .matcher(configuration)
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(2)) - 1)
                .min()
                .orElse(1000);
        if (most < 1) {
            throw new IOException("this cluster allows no job arrays; submit jobs with --shard instead");
        }
        return most;
    }

    private Path jobFolder() {
        return folder.root().toAbsolutePath().resolve(FOLDER);
    }

    private String jobName(String step) {
        return "roadwave-" + step + "-"
                + Integer.toHexString(jobFolder().normalize().hashCode());
    }

    private void requireNoJobsLeft() throws IOException {
        String jobs = execute(
                List.of("squeue", "--noheader", "--format=%F", "--name=" + jobName("runs") + "," + jobName("report")));
        if (!jobs.isBlank()) {
            throw new IOException("this study's jobs are still queued or running; wait, or stop them with: scancel "
                    + jobs.lines().distinct().collect(Collectors.joining(" ")));
        }
    }

    /** Returns the job's id. */
    private String sbatch(String step, List<String> options, String shellArguments) throws IOException {
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        String command = quoted(Stream.of(
                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        ManagementFactory.getRuntimeMXBean().getInputArguments(),
                        List.of("-cp", classPath, Main.class.getName(), "run"),
                        scenarioArguments,
                        List.of("--out=" + folder.root().toAbsolutePath(), "--threads=1"))
                .flatMap(List::stream));
        Path script = jobFolder().resolve(step + ".sh");
        String text =
                "#!/bin/sh\ncd " + quoted(Stream.of(Path.of("").toAbsolutePath().toString())) + " || exit\nexec "
                        + command + " " + shellArguments + "\n";
        folder.replace(root ->
                Files.writeString(Files.createDirectory(root.resolve(FOLDER)).resolve(step + ".sh"), text));
        String answer = execute(Stream.of(
                        List.of("sbatch", "--parsable", "--job-name=" + jobName(step), "--chdir=" + jobFolder()),
                        sbatchOptions,
                        options,
                        List.of(script.toString()))
                .flatMap(List::stream)
                .toList());
        return answer.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .findFirst()
                .orElseThrow(() -> new IOException("sbatch named no job: " + answer))
                .replaceFirst(";.*", "");
    }

    /** The last of each stretch of consecutive numbers, by its first. */
    private static SortedMap<Integer, Integer> ranges(List<Integer> rising) {
        var ranges = new TreeMap<Integer, Integer>();
        rising.forEach(index -> ranges.put(
                !ranges.isEmpty() && ranges.lastEntry().getValue() == index - 1 ? ranges.lastKey() : index, index));
        return ranges;
    }

    private static String quoted(Stream<String> words) {
        return words.map(word -> "'" + word.replace("'", "'\\''") + "'").collect(Collectors.joining(" "));
    }

    private static String execute(List<String> command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new IOException(
                    "--slurm needs Slurm's " + command.get(0) + " on the PATH; use it on the cluster's login node", e);
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.get(0) + " failed: " + output);
        }
        return output;
    }
}
