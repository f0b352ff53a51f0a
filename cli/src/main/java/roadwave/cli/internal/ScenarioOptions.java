package roadwave.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.wideband.internal.Sounding;

/** A scenario file and the options that change it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ScenarioOptions {
    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file.")
    private Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a key, as in platoons.0.size=4.")
    private List<String> changes = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
    private @Nullable Long seed;

    Path file() {
        return file;
    }

    ScenarioSource source() {
        ScenarioSource source = changed(ScenarioSource.read(file), changes);
        return seed == null ? source : source.with("seed", seed.toString(), "--seed");
    }

    StudyPlan plan() {
        return planOf(source());
    }

    StudyPlan planOf(ScenarioSource source) {
        if (Sounding.isMeant(source.root())) {
            throw new InputException(file + ": has anchors and a vehicle, so it is for 'roadwave sound'");
        }
        return new StudyPlan(source);
    }

    static ScenarioSource changed(ScenarioSource original, List<String> changes) {
        ScenarioSource source = original;
        for (String change : changes) {
            int equals = change.indexOf('=');
            if (equals < 1) {
                throw new InputException("--set: expected KEY=VALUE, found " + Typed.quote(change));
            }
            source = source.with(change.substring(0, equals).strip(), change.substring(equals + 1), "--set");
        }
        return source;
    }

    /** The same choice, for another process. */
    List<String> arguments() {
        var arguments = new ArrayList<>(List.of(file.toAbsolutePath().toString()));
        changes.forEach(change -> arguments.add("--set=" + change));
        if (seed != null) {
            arguments.add("--seed=" + seed);
        }
        return arguments;
    }
}
