package roadwave.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import roadwave.input.InputException;
import roadwave.results.internal.study.CompactRun;
import roadwave.results.internal.study.CompactRuns;
import roadwave.results.internal.study.Store;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFile;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyRunner;

@Command(
        name = "remake",
        description = "Makes one run of a compact study again in full, and compares it with the stored one.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RemakeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that run wrote.")
    private Path folder;

    @Parameters(index = "1", paramLabel = "RUN", description = "The run's number in summary.csv.")
    private int number;

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go; DIR/remade/RUN by default.")
    private @Nullable Path target;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes a key, as in record=[replay], or for an input file that has moved.")
    private List<String> changes = new ArrayList<>();

    @Option(names = "--overwrite", description = "Deletes a run that was made there with other settings.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        CompactRun stored = find();
        var plan = new StudyPlan(ScenarioOptions.changed(
                new ScenarioSource(
                        "run " + number,
                        ScenarioSource.parse(stored.source().scenario()).root()),
                changes));
        if (plan.runCount() > 1 || plan.study().store() == Store.COMPACT) {
            throw new InputException("--set: expected keys of a run, since remake makes one run in full");
        }
        var results =
                new StudyFolder(target == null ? folder.resolve("remade").resolve(String.valueOf(number)) : target);
        if (Files.exists(results.root()) && Files.isSameFile(results.root(), folder)) {
            throw new InputException("--out: expected another folder than the study's own");
        }
        var progress = new TerminalProgress(err(), false);
        try (var runner = new StudyRunner(plan, results, Optional.empty())) {
            runner.prepare(new Consent(overwrite, false), progress);
            SortedMap<Integer, RuntimeException> failures;
            try (progress) {
                failures = runner.run(1, progress, List.of());
            }
            if (!failures.isEmpty()) {
                return Failures.status(failures.values().iterator().next());
            }
            new StudyOutput(new StudyResults(results), out(), err(), false).writeAll(List.of());
        } finally {
            results.keeper().account(progress::informed, progress::noted);
        }
        compare(StoredRun.read(results.run(0)), stored, plan);
        return 0;
    }

    private CompactRun find() throws IOException {
        var stored = new StudyFolder(folder);
        StudyFile study = stored.readStudy();
        if (study.store() != Store.COMPACT) {
            throw new InputException(folder + ": is no compact study; its runs are in " + stored.runs()
                    + ", each with its scenario.yaml");
        }
        if (study.manifest().runs().noneMatch(run -> run == number)) {
            throw new InputException(folder + ": has no run " + number + "; expected a number from summary.csv");
        }
        return new CompactRuns(stored)
                .find(study.roster(), number)
                .orElseThrow(() -> new InputException(
                        folder + ": run " + number + " is not stored; the same 'roadwave run' makes it"));
    }

    private void compare(StoredRun remade, CompactRun stored, StudyPlan plan) throws IOException {
        if (stored.result()
                .filter(old -> remade.hasMetricsOf(old) && remade.fingerprint().equals(old.fingerprint()))
                .isPresent()) {
            out().println("Run " + number + " has its stored metrics and fingerprint, " + remade.fingerprint());
            return;
        }
        var causes = new ArrayList<String>();
        stored.failure().ifPresent(cause -> causes.add("it had failed: " + cause));
        stored.source().inputs().entrySet().stream()
                .filter(input -> !plan.inputs().containsValue(input.getValue()))
                .forEach(input -> causes.add(input.getKey() + " has changed"));
        if (!stored.version().equals(remade.version())) {
            causes.add("it was made by " + stored.version().labelWithBuild());
        }
        if (!changes.isEmpty()) {
            causes.add("--set has changed its settings");
        }
        throw new IOException("run " + number + " came out otherwise than it is stored"
                + (causes.isEmpty() ? "" : ": " + String.join("; ", causes)));
    }
}
