package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import roadwave.input.InputException;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;
import roadwave.scenarios.internal.safety.Questions;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.Shard;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyRunner;

@Command(name = "run", description = "Makes the runs that are missing, then the tables, figures and report.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand extends Subcommand {
    private static final String NO_REPORT = "--no-report";

    @Mixin
    private ScenarioOptions scenario;

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go; out/<scenario name> by default.")
    private @Nullable Path folder;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs made at once; one for each core by default. Idle ones help the runs that are left.")
    private @Nullable Integer threads;

    @Option(names = "--quiet", description = "Prints only notes and errors.")
    private boolean quiet;

    @Option(names = "--overwrite", description = "Deletes stored runs that this scenario does not have.")
    private boolean overwrite;

    @Option(
            names = "--mix-versions",
            description = "Uses stored runs of a version that computes differently, and marks them.")
    private boolean mixVersions;

    @Option(names = NO_REPORT, description = "Writes the tables only. 'roadwave report' draws the rest later.")
    private boolean noReport;

    @Mixin
    private FigureOptions figureOptions;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Makes only every Nth run, from the Ith, and no report. I is from 1.")
    private @Nullable String shard;

    @Mixin
    private SlurmOptions slurm;

    @Override
    public Integer call() throws IOException {
        if (threads != null && threads < 1) {
            throw new InputException("--threads: expected 1 or more, found " + threads);
        }
        if (noReport && !figureOptions.arguments().isEmpty()) {
            throw new InputException("--figure: nothing is drawn with " + NO_REPORT + "; expected only one of the two");
        }
        Optional<Shard> share = Optional.ofNullable(shard).map(Shard::parse);
        slurm.check(share.isPresent());
        StudyPlan plan = scenario.plan();
        List<FigureSettings> figures = figureOptions.figures(plan::check);
        var results = new StudyFolder(folder == null ? Path.of("out", plan.name()) : folder);
        var consent = new Consent(overwrite, mixVersions);
        var progress = new TerminalProgress(err(), quiet);
        try {
            if (slurm.isAskedFor()) {
                if (threads != null && threads > 1) {
                    progress.noted("--threads does not apply with --slurm: each task makes one run at a time");
                }
                new SlurmSubmission(slurm, plan, results, out(), err())
                        .submit(
                                new JobScripts(
                                        runArguments(), noReport ? List.of(NO_REPORT) : figureOptions.arguments()),
                                consent,
                                progress);
                return 0;
            }
            try (var runner = new StudyRunner(plan, results, share)) {
                runner.prepare(consent, progress);
                SortedMap<Integer, RuntimeException> failures;
                try (progress) {
                    int workers = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
                    failures = runner.run(workers, progress, List.of());
                    if (failures.isEmpty()) {
                        new Questions(plan, results, share, progress).answer(workers);
                    }
                }
                if (share.isEmpty()) {
                    report(new StudyResults(results), figures);
                }
                return failures.values().stream()
                        .mapToInt(Failures::status)
                        .min()
                        .orElse(0);
            }
        } finally {
            results.keeper().account(progress::informed, progress::noted);
        }
    }

    /** What another process needs to make runs of the same study. */
    private List<String> runArguments() {
        var arguments = new ArrayList<>(scenario.arguments());
        if (mixVersions) {
            arguments.add("--mix-versions");
        }
        return arguments;
    }

    private void report(StudyResults results, List<FigureSettings> figures) throws IOException {
        if (results.runs().isEmpty()) {
            return;
        }
        var output = new StudyOutput(results, out(), err(), quiet);
        if (noReport) {
            output.writeTables();
        } else {
            output.writeAll(figures);
        }
    }
}
