package roadwave.scenarios.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Documents;
import roadwave.input.internal.Origin;
import roadwave.input.internal.Scalars;
import roadwave.input.internal.Tree;
import roadwave.input.internal.Trees;

/** A scenario as typed, with its base files merged in. */
public record ScenarioSource(String name, Tree.Entries root) {
    private static final String EXTENDS = "extends";

    /** They speak of the base's question. */
    private static final List<String> OWN_TO_A_FILE = List.of("title", "description");

    public static ScenarioSource read(Path file) {
        return new ScenarioSource(
                String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", ""),
                extend(Documents.read(file), List.of(file.toAbsolutePath().normalize())));
    }

    public static ScenarioSource parse(String text) {
        return new ScenarioSource("scenario", extend(Documents.parse(text, "scenario", Path.of("")), List.of()));
    }

    /** Sets a key. If it is swept, this becomes the only value that the sweep gives it. */
    public ScenarioSource with(String keyPath, String yamlValue, String place) {
        Tree value = Documents.value(yamlValue, new Origin(place, Path.of("")));
        Tree.Entries sweep = Binder.entries(root.get(Sweep.KEY).orElse(new Tree.Scalar("", root.origin())), Sweep.KEY);
        if (keyPath.startsWith(Sweep.KEY + ".")) {
            return new ScenarioSource(
                    name, root.with(Sweep.KEY, sweep.with(keyPath.substring(Sweep.KEY.length() + 1), value)));
        }
        if (sweep.get(keyPath).isPresent()) {
            return new ScenarioSource(
                    name, root.with(Sweep.KEY, sweep.with(keyPath, new Tree.Items(List.of(value), value.origin()))));
        }
        return new ScenarioSource(name, Trees.set(root, keyPath, value));
    }

    private static Tree.Entries extend(Tree document, List<Path> chain) {
        Tree.Entries own = Binder.entries(document, "");
        Tree name = own.get(EXTENDS).orElse(null);
        if (name == null) {
            return own;
        }
        Path base;
        try {
            base = Scalars.existingFile(new Tree.Scalar(name.flow(), name.origin()));
        } catch (IllegalArgumentException e) {
            throw name.origin().error(EXTENDS, String.valueOf(e.getMessage()));
        }
        if (chain.contains(base)) {
            throw name.origin().error(EXTENDS, base + " ends up extending itself");
        }
        Tree.Entries inherited = extend(
                Documents.read(base),
                Stream.concat(chain.stream(), Stream.of(base)).toList());
        return (Tree.Entries) Trees.overlay(
                inherited.keep(key -> !OWN_TO_A_FILE.contains(key)), own.keep(key -> !key.equals(EXTENDS)));
    }
}
