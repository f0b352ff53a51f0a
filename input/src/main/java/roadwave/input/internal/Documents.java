package roadwave.input.internal;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;

/** Parses YAML, and JSON as the subset of it that it is. It composes nodes and never constructs what a tag names. */
public final class Documents {
    static final int DEEPEST = 40;

    private static final int MOST_CHARACTERS = 32 << 20;
    private static final int MOST_VALUES = 2_000_000;

    private final IntFunction<Origin> originOfLine;
    private int values;

    private Documents(IntFunction<Origin> originOfLine) {
        this.originOfLine = originOfLine;
    }

    public static Tree read(Path file) {
        String text = TextFiles.head(file, MOST_CHARACTERS + 1);
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(
                    file, 1, "the file is larger than the limit of " + (MOST_CHARACTERS >> 20) + " MB");
        }
        return parse(
                text,
                file.toString(),
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Parses a document that messages call {@code name}. */
    public static Tree parse(String text, String name, Path folder) {
        return new Documents(line -> new Origin(name + ":" + line, folder)).parse(text);
    }

    /** Parses one value that has no lines of its own, such as the argument of an option. */
    public static Tree value(String text, Origin origin) {
        return new Documents(line -> origin).parse(text);
    }

    private Tree parse(String text) {
        var options = new LoaderOptions();
        options.setCodePointLimit(MOST_CHARACTERS);
        options.setNestingDepthLimit(2 * DEEPEST);
        // What aliases expand to is limited instead, since that is what costs.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            Node root = new Yaml(options).compose(new StringReader(withPlainSpaces(text)));
            return root == null ? new Tree.Scalar("", originOfLine.apply(1)) : convert(root, root, "", 0);
        } catch (MarkedYAMLException e) {
            String context = e.getContextMark() == null || e.getContext() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw originOfLine
                    .apply(e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1)
                    .error("", "not valid YAML or JSON: " + e.getProblem() + context);
        } catch (YAMLException | NumberFormatException e) {
            throw originOfLine.apply(1).error("", "not valid YAML or JSON: " + e.getMessage());
        }
    }

    /** No-break spaces come with text pasted from a page. Tabs may indent JSON, but not YAML. */
    private static String withPlainSpaces(String text) {
        String spaced = text.replaceAll("\\p{Zs}", " ").replace("\u001A", "");
        return spaced.stripLeading().startsWith("{")
                ? spaced.replace('\t', ' ').replaceAll("(?<!\\\\)\\\\/", "/")
                : spaced;
    }

    private Tree convert(Node node, Node placedAt, String path, int depth) {
        Origin origin = originOfLine.apply(placedAt.getStartMark().getLine() + 1);
        if (depth > DEEPEST) {
            throw origin.error(
                    "", "sections are nested deeper than the limit of " + DEEPEST + ", or an alias contains itself");
        }
        if (++values > MOST_VALUES) {
            throw origin.error(
                    "",
                    "with its aliases expanded, the document has more than the limit of " + MOST_VALUES + " values");
        }
        if (node instanceof SequenceNode sequence) {
            var items = new ArrayList<Tree>();
            sequence.getValue()
                    .forEach(item ->
                            items.add(convert(item, item, Trees.join(path, String.valueOf(items.size())), depth + 1)));
            return new Tree.Items(items, origin);
        }
        if (node instanceof MappingNode mapping) {
            return new Tree.Entries(entries(mapping, path, depth), origin);
        }
        boolean isNull = node.getTag().equals(Tag.NULL);
        return new Tree.Scalar(isNull ? "" : ((ScalarNode) node).getValue(), origin);
    }

    private Map<String, Tree> entries(MappingNode mapping, String path, int depth) {
        var entries = new LinkedHashMap<String, Tree>();
        var inherited = new ArrayList<Tree>();
        for (NodeTuple tuple : mapping.getValue()) {
            String key = convert(tuple.getKeyNode(), tuple.getKeyNode(), path, depth + 1)
                    .flow();
            Tree value = convert(tuple.getValueNode(), tuple.getKeyNode(), Trees.join(path, key), depth + 1);
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                inherited.addAll(value instanceof Tree.Items list ? list.items() : List.of(value));
                continue;
            }
            Tree earlier = entries.put(key, value);
            if (earlier != null) {
                throw value.origin()
                        .error(
                                Trees.join(path, key),
                                "repeated key; it is also at "
                                        + earlier.origin().place());
            }
        }
        for (Tree base : inherited) {
            if (!(base instanceof Tree.Entries section)) {
                throw base.origin().error(Trees.join(path, "<<"), "expected an alias of a section");
            }
            section.entries().forEach(entries::putIfAbsent);
        }
        return entries;
    }
}
