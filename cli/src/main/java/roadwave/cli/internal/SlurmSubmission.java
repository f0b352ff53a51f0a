package roadwave.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.cli.internal.SbatchOptions.Known;
import roadwave.cli.internal.SlurmClient.Job;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyProgress;
import roadwave.scenarios.internal.study.StudyRunner;

/**
 * Submits a study: an array whose tasks are shards, and then the plain {@code run} command, which finds the runs
 * stored and reports. With more runs than tasks, each task makes several.
 */
final class SlurmSubmission {
    private static final String FOLDER = "slurm";
    private static final String RUNS = "runs";
    private static final String REPORT = "report";
    private static final String DEFAULT_NAME = "roadwave";

    private final SlurmOptions options;
    private final SbatchOptions sbatch;
    private final StudyPlan plan;
    private final StudyFolder folder;
    private final Path jobFolder;
    private final SlurmClient slurm;
    private final PrintWriter out;

    SlurmSubmission(SlurmOptions options, StudyPlan plan, StudyFolder folder, PrintWriter out, PrintWriter err)
            throws IOException {
        this.options = options;
        this.plan = plan;
        this.folder = folder;
        this.out = out;
        sbatch = new SbatchOptions(options.sbatchWords(), System.getenv());
        jobFolder = realPath(folder.root().toAbsolutePath()).resolve(FOLDER);
        slurm = new SlurmClient(err);
    }

    void submit(JobScripts scripts, Consent consent, StudyProgress progress) throws IOException {
        int shards = shardCount();
        requireNoJobsLeft();
        List<Integer> missing;
        try (var runner = new StudyRunner(plan, folder, Optional.empty())) {
            missing = runner.prepare(consent, progress);
            // Both now, since the folder is the tasks' once they start.
            folder.replace(root -> {
                Path made = Files.createDirectory(root.resolve(FOLDER));
                Files.write(made.resolve(RUNS + ".sh"), scripts.runs(folder.root(), shards));
                Files.write(made.resolve(REPORT + ".sh"), scripts.report(folder.root()));
            });
        }
        Job report = missing.isEmpty() && !plan.study().asksQuestions()
                ? submitReport(sbatch.get(Known.CLUSTERS), List.of())
                : submitReportAfter(submitRuns(missing, shards));
        out.println("Submitted job " + report.label() + ", which writes "
                + folder.root().resolve("report.html"));
        out.println("Scripts and logs are in " + jobFolder);
        if (report.failed()) {
            throw new IOException("job " + report.label() + " failed; see its log");
        }
    }

    private int shardCount() throws IOException {
        int shards = plan.study().asksQuestions() ? options.maxTasks() : Math.min(plan.runCount(), options.maxTasks());
        for (Optional<String> cluster : clusters()) {
            // scontrol takes one cluster, by its name.
            shards = Math.min(shards, slurm.mostTasks(cluster.filter(name -> !name.equals("all"))));
        }
        return shards;
    }

    private void requireNoJobsLeft() throws IOException {
        List<String> names = Stream.of(DEFAULT_NAME, chosenName())
                .distinct()
                .flatMap(name -> Stream.of(jobName(name, RUNS), jobName(name, REPORT)))
                .toList();
        for (Optional<String> cluster : clusters()) {
            List<String> jobs = slurm.unfinishedJobs(cluster, names);
            if (!jobs.isEmpty()) {
                throw new IOException("this study's jobs are still queued or running; wait, or stop them with: scancel "
                        + cluster.map(name -> "--clusters=" + (name.equals("all") ? "NAME" : name) + " ")
                                .orElse("")
                        + String.join(" ", jobs));
            }
        }
    }

    private Job submitRuns(List<Integer> missing, int shards) throws IOException {
        // Every task takes part in a search or a rare event.
        List<Integer> tasks = (plan.study().asksQuestions()
                        ? IntStream.range(0, shards).boxed()
                        : missing.stream())
                .map(run -> run % shards + 1)
                .sorted()
                .distinct()
                .toList();
        boolean isThrottled = tasks.size() > options.throttle();
        String indices = ranges(tasks) + (isThrottled ? "%" + options.throttle() : "");
        Job array = slurm.submit(sbatch.get(Known.CLUSTERS), arguments(RUNS, "-%A-%a", List.of("--array=" + indices)));
        out.println("Submitted " + missing.size() + " run(s)" + (plan.study().asksQuestions() ? " and the trials" : "")
                + " as job array " + array.label() + ", in " + tasks.size() + " task(s)"
                + (isThrottled ? ", " + options.throttle() + " at a time" : ""));
        out.flush();
        return array;
    }

    private Job submitReportAfter(Job array) throws IOException {
        try {
            // A job's id means something only on its own cluster.
            return submitReport(
                    array.cluster().or(() -> sbatch.get(Known.CLUSTERS)),
                    List.of("--dependency=afterany:" + array.id()));
        } catch (IOException e) {
            throw new IOException(
                    "job array " + array.label() + " goes on, but has no job for the report; give the same command"
                            + " again when it has ended. " + e.getMessage(),
                    e);
        }
    }

    private Job submitReport(Optional<String> clusters, List<String> dependency) throws IOException {
        var own = new ArrayList<>(dependency);
        sbatch.get(Known.WAIT).ifPresent(unused -> own.add("--wait"));
        return slurm.submit(clusters, arguments(REPORT, "-%j", own));
    }

    private List<String> arguments(String step, String idPattern, List<String> own) {
        var arguments = new ArrayList<>(List.of("--job-name=" + jobName(chosenName(), step), "--chdir=" + jobFolder));
        // Slurm fills in no ids where a path has a backslash, so the tasks must share a log.
        boolean isLogShared = jobFolder.toString().contains("\\");
        if (isLogShared) {
            arguments.add("--open-mode=append");
        }
        arguments.add(
                "--output=" + logPath(sbatch.get(Known.OUTPUT).orElse(step + (isLogShared ? "" : idPattern) + ".log")));
        sbatch.get(Known.ERROR).ifPresent(pattern -> arguments.add("--error=" + logPath(pattern)));
        arguments.addAll(sbatch.others());
        arguments.addAll(own);
        arguments.add(jobFolder.resolve(step + ".sh").toString());
        return arguments;
    }

    /** Slurm would read the working folder as part of the pattern too, unescaped. */
    private String logPath(String pattern) {
        if (pattern.startsWith("/")) {
            return pattern;
        }
        String path = jobFolder.toString();
        return (path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%")) + "/" + pattern;
    }

    /** Those that the jobs may go to. An empty one is the local cluster. */
    private List<Optional<String>> clusters() {
        return sbatch.get(Known.CLUSTERS)
                .map(names -> Stream.of(names.split(",")).map(Optional::of).toList())
                .orElse(List.of(Optional.empty()));
    }

    /** Without commas, at which squeue would split it. */
    private String chosenName() {
        return sbatch.get(Known.JOB_NAME).orElse(DEFAULT_NAME).replace(',', '_');
    }

    private String jobName(String name, String step) {
        return name + "-" + step + "-" + Integer.toHexString(jobFolder.hashCode());
    }

    /** The same by whichever link the folder is reached, and before it exists. */
    private static Path realPath(Path path) throws IOException {
        Path parent = path.getParent();
        return parent == null || Files.exists(path)
                ? path.toRealPath()
                : realPath(parent).resolve(StudyFolder.nameOf(path)).normalize();
    }

    /** As in 1-3,7-7. */
    private static String ranges(List<Integer> rising) {
        var lastByFirst = new TreeMap<Integer, Integer>();
        rising.forEach(index -> lastByFirst.put(
                !lastByFirst.isEmpty() && lastByFirst.lastEntry().getValue() == index - 1
                        ? lastByFirst.lastKey()
                        : index,
                index));
        return lastByFirst.entrySet().stream()
                .map(range -> range.getKey() + "-" + range.getValue())
                .collect(Collectors.joining(","));
    }
}
