package roadwave.scenarios.internal.study;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Documents;
import roadwave.input.internal.Tree;
import roadwave.results.internal.study.RunFolder;
import roadwave.results.internal.study.Version;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/**
 * A stored run's scenario.yaml as this version reads it: with the defaults of keys that have been added since, and with
 * its input files where the plan has them.
 */
final class StoredSettings {
    private static final int LAST_REVISION_WITH_FLOOR = 2;
    private static final String FLOOR_KEY = "interferenceFloor";
    private static final int OLD_FLOOR_DBM = -105;

    private final StudyPlan plan;
    /** By path; results revision 1 recorded none. */
    private final Map<String, String> inputs;

    private Tree.Entries tree;
    private Optional<String> digest = Optional.empty();
    private boolean namesOtherFiles;

    StoredSettings(Tree scenario, Map<String, String> inputs, Optional<Version> version, StudyPlan plan) {
        this.plan = plan;
        this.inputs = inputs;
        tree = Binder.entries(mapScalars(scenario, this::relocated), "");
        if (version.filter(made -> made.revision() > LAST_REVISION_WITH_FLOOR).isEmpty()) {
            forgetDefaultFloor();
        }
        // Binding compiles and reads what the settings name, which only the user's own scenario may ask for.
        if (!namesOtherFiles) {
            bindAnew();
        }
    }

    /** The digest that a run of these settings would have now; empty if it cannot be made now. */
    Optional<String> digest() {
        return digest;
    }

    /** What a point of the plan has otherwise, but for its seed and the given keys. */
    List<String> differencesFrom(int point, Collection<String> ignoredKeys) {
        var differences = new ArrayList<String>();
        SettingsChange.between(tree, resolved(plan.settings(point))).stream()
                .filter(change -> !change.keyPath().equals("seed") && !change.isAtAnyOf(ignoredKeys))
                .forEach(change -> differences.add(change.text()));
        changedInputs().forEach(file -> differences.add(file + ": its content has changed"));
        return differences;
    }

    /** Those revisions wrote their default floor into every run, so it stands for none unless the plan states it too. */
    private void forgetDefaultFloor() {
        boolean isStated = IntStream.range(0, plan.pointCount())
                .anyMatch(point ->
                        plan.settings(point).radio().interferenceFloorDbm().equals(OptionalDouble.of(OLD_FLOOR_DBM)));
        if (!isStated
                && tree.get("radio").orElse(null) instanceof Tree.Entries radio
                && radio.get(FLOOR_KEY).map(Tree::flow).equals(Optional.of(OLD_FLOOR_DBM + " dBm"))) {
            tree = tree.with("radio", radio.keep(key -> !key.equals(FLOOR_KEY)));
        }
    }

    private void bindAnew() {
        try {
            ScenarioSettings settings = plan.bind(tree);
            tree = resolved(settings);
            Identities.Digest now = plan.digest(settings);
            if (inputs.isEmpty()
                    || (inputs.size() == now.inputs().size()
                            && changedInputs().isEmpty()
                            && inputs.values().containsAll(now.inputs().values()))) {
                digest = Optional.of(now.hash());
            }
        } catch (InputException e) {
            // Settings that are refused today are no point of the plan, and are compared as they stand.
            digest = Optional.empty();
        }
    }

    private List<String> changedInputs() {
        return inputs.entrySet().stream()
                .flatMap(input -> counterpart(input.getKey()).stream()
                        .filter(file -> !input.getValue().equals(plan.inputs().get(file))))
                .toList();
    }

    private String relocated(String text) {
        if (!isFile(text)) {
            return text;
        }
        Optional<String> counterpart = counterpart(text);
        namesOtherFiles |= counterpart.isEmpty();
        return counterpart.orElse(text);
    }

    /** The plan's input at the same path, or else with the same content, or else of the same name if it has moved. */
    private Optional<String> counterpart(String file) {
        Map<String, String> planned = plan.inputs();
        return Stream.of(
                        Stream.of(file).filter(planned::containsKey),
                        planned.keySet().stream().filter(other -> Objects.equals(planned.get(other), inputs.get(file))),
                        planned.keySet().stream()
                                .filter(other -> nameOf(other).equals(nameOf(file)) && !new File(file).exists()))
                .flatMap(candidates -> candidates)
                .findFirst();
    }

    private Tree.Entries resolved(ScenarioSettings settings) {
        return Binder.entries(Documents.parse(plan.resolved(settings), RunFolder.SCENARIO, Path.of("")), "");
    }

    /** Roadwave writes absolute paths, perhaps on another system. */
    private static boolean isFile(String text) {
        return text.matches("(?s)(/|\\\\\\\\|[A-Za-z]:\\\\).+|.*\\.(java|jar|py)");
    }

    private static String nameOf(String file) {
        return file.replaceFirst("(?s).*[/\\\\]", "");
    }

    private static Tree mapScalars(Tree tree, UnaryOperator<String> change) {
        if (tree instanceof Tree.Entries section) {
            var entries = new LinkedHashMap<String, Tree>();
            section.entries().forEach((key, value) -> entries.put(key, mapScalars(value, change)));
            return new Tree.Entries(entries, tree.origin());
        }
        if (tree instanceof Tree.Items list) {
            return new Tree.Items(
                    list.items().stream().map(item -> mapScalars(item, change)).toList(), tree.origin());
        }
        return new Tree.Scalar(change.apply(tree.flow()), tree.origin());
    }
}
