package roadwave.input.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import roadwave.input.InputException;
import roadwave.input.internal.text.Lines;
import roadwave.input.internal.text.TextFiles;

/** Parses YAML, and JSON as the subset of it that it is. It never constructs what a tag names. */
public final class Documents {
    static final int DEEPEST = 40;

    static final int MOST_CHARACTERS = 32 << 20;

    /** The code fence of pasted text, and the comments that editors allow above JSON. Their lines stay, empty. */
    private static final Pattern LEADING_FENCE_OR_COMMENT = Pattern.compile("\\G(?:```|//).*(\\R)");

    private final IntFunction<Origin> originOfLine;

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
        return new Documents(line -> new Origin(name, line, folder)).parse(text);
    }

    /** Parses one value that has no lines of its own, such as the argument of an option. */
    public static Tree value(String text, Origin origin) {
        return new Documents(line -> origin).parse(text);
    }

    private Tree parse(String text) {
        var options = new LoaderOptions();
        options.setCodePointLimit(MOST_CHARACTERS);
        try {
            return new TreeBuilder(new ParserImpl(new Source(withPlainSpaces(text)).scanned, options), originOfLine)
                    .document();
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
        spaced = LEADING_FENCE_OR_COMMENT.matcher(spaced).replaceAll("$1");
        spaced = spaced.stripTrailing().endsWith("\n```") ? spaced.substring(0, spaced.lastIndexOf("```")) : spaced;
        return spaced.stripLeading().startsWith("{")
                ? spaced.replace('\t', ' ').replaceAll("(?<!\\\\)\\\\/", "/")
                : spaced;
    }

    /** Bounds the scanner's look-ahead, all of which it copies again for every further thousand characters. */
    private final class Source extends StringReader {
        private final StreamReader scanned = new StreamReader(this);
        private int deliveredCodePoints;

        Source(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            if (deliveredCodePoints - scanned.getIndex() > Lines.LONGEST_LINE) {
                throw originOfLine
                        .apply(scanned.getLine() + 1)
                        .error(
                                "",
                                "a word or comment is longer than the limit of " + Lines.LONGEST_LINE + " characters");
            }
            int count = super.read(buffer, offset, most);
            for (int index = offset; index < offset + count; index++) {
                deliveredCodePoints += Character.isLowSurrogate(buffer[index]) ? 0 : 1;
            }
            return count;
        }
    }
}
