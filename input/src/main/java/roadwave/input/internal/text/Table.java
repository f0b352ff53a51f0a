package roadwave.input.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import roadwave.input.InputException;

/** A CSV file, row by row. It finds the header below any title rows, and the separator from the header. */
public final class Table implements AutoCloseable {
    /** The index of a column that the file does not have. Its cells are blank. */
    public static final int ABSENT = -1;

    private static final String SEPARATORS = ",;\t|";
    private static final int MOST_TITLE_ROWS = 200;
    private static final String LONG_ROW =
            "the row is longer than the limit of " + Lines.LONGEST_LINE + " characters; is a quote left open?";
    private static final Set<String> BLANKS = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-");

    private final Path file;
    private final Lines lines;
    private final List<String> header;
    private final char separator;
    private final JsonParser parser;
    private final List<String> cells = new ArrayList<>();
    private long line;
    /** The decimal mark that numbers have used so far; 0 before the first. */
    private char decimalMark;

    private Table(Path file, Lines lines, List<String> header, char separator) throws IOException {
        this.file = file;
        this.lines = lines;
        this.header = header;
        this.separator = separator;
        line = lines.number();
        parser = new CsvFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(2 * Lines.LONGEST_LINE)
                        .build())
                .createParser(lines.rest());
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
    }

    /**
     * Opens a table at the first row that {@code isHeader} accepts, given the {@linkplain Typed#essence essence} of its
     * cells. {@code wanted} describes that row for the error when there is none.
     */
    public static Table open(Path file, String wanted, Predicate<List<String>> isHeader) {
        var lines = new Lines(file);
        try {
            for (String text = lines.next(); text != null && lines.number() <= MOST_TITLE_ROWS; text = lines.next()) {
                for (char separator : separatorsByFrequency(text)) {
                    List<String> names = essences(text, separator);
                    if (isHeader.test(names)) {
                        return new Table(file, lines, names, separator);
                    }
                }
            }
            throw new InputException(file, 1, "found no header row; expected one that names " + wanted);
        } catch (IOException e) {
            lines.close();
            throw TextFiles.unreadable(file, e);
        } catch (InputException e) {
            lines.close();
            throw e;
        }
    }

    /** Opens a table that has all the given columns. */
    public static Table open(Path file, String... columns) {
        List<String> needed = Arrays.stream(columns).map(Typed::essence).toList();
        return open(file, String.join(", ", columns), names -> names.containsAll(needed));
    }

    /** The essences of the column names. */
    public List<String> header() {
        return header;
    }

    /** The index of the first of these names that the table has, or {@link #ABSENT}. */
    public int column(String... names) {
        for (String name : names) {
            int column = header.indexOf(Typed.essence(name));
            if (column != header.lastIndexOf(Typed.essence(name))) {
                throw error("two columns are named " + Typed.quote(name) + "; rename one");
            }
            if (column != ABSENT) {
                return column;
            }
        }
        return ABSENT;
    }

    /** Moves to the next row that is neither empty nor a comment; false after the last. */
    public boolean next() {
        try {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                cells.clear();
                int length = -1;
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    line = cells.isEmpty()
                            ? lines.number() + parser.currentTokenLocation().getLineNr()
                            : line;
                    cells.add(parser.getText());
                    length += parser.getTextLength() + 1;
                    if (length > Lines.LONGEST_LINE) {
                        throw error(LONG_ROW);
                    }
                }
                if (!cells.stream().allMatch(String::isBlank) && !isComment()) {
                    requireNoExtraCells();
                    return true;
                }
            }
            return false;
        } catch (StreamConstraintsException e) {
            throw error(LONG_ROW);
        } catch (IOException e) {
            throw new InputException(
                    file,
                    line + 1,
                    "the table is cut off or damaged: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** Whether the row has fewer cells than the header. */
    public boolean isShort() {
        return cells.size() < header.size() && !header.get(header.size() - 1).isEmpty();
    }

    public String text(int column) {
        return column == ABSENT || column >= cells.size()
                ? ""
                : cells.get(column).strip();
    }

    /** Whether a cell is empty, or says in one of the usual ways that it has no value. */
    public boolean isBlank(int column) {
        String text = text(column);
        return text.length() <= 4 && BLANKS.contains(Typed.clean(text).toLowerCase(Locale.ROOT));
    }

    public double number(int column) {
        String text = text(column);
        try {
            double value = Typed.number(text, separator != ',' || decimalMark == ',');
            requireOneDecimalMark(text);
            return value;
        } catch (NumberFormatException e) {
            throw error("column " + (column + 1) + " (" + header.get(column) + "): " + e.getMessage());
        }
    }

    public double numberOr(int column, double ifBlank) {
        return isBlank(column) ? ifBlank : number(column);
    }

    public long line() {
        return line;
    }

    public InputException error(String problem) {
        return new InputException(file, line, problem);
    }

    @Override
    public void close() {
        lines.close();
    }

    /** A separator is inside quotes if an odd number of them follow it. */
    private static List<String> essences(String row, char separator) {
        var names = new ArrayList<String>();
        boolean isQuoted = row.chars().filter(c -> c == '"').count() % 2 == 1;
        int start = 0;
        for (int end = 0; end <= row.length(); end++) {
            if (end == row.length() || (row.charAt(end) == separator && !isQuoted)) {
                names.add(Typed.essence(row.substring(start, end)));
                start = end + 1;
            } else if (row.charAt(end) == '"') {
                isQuoted = !isQuoted;
            }
        }
        return List.copyOf(names);
    }

    private static char[] separatorsByFrequency(String text) {
        return SEPARATORS
                .chars()
                .boxed()
                .sorted(Comparator.comparingLong(
                        separator -> -text.chars().filter(c -> c == separator).count()))
                .map(Character::toString)
                .collect(Collectors.joining())
                .toCharArray();
    }

    /** A full row that starts with a spreadsheet's #REF! is damaged data, and must not vanish as a comment. */
    private boolean isComment() {
        return cells.get(0).startsWith("# ") || (cells.get(0).startsWith("#") && cells.size() != header.size());
    }

    private void requireNoExtraCells() {
        for (int column = header.size(); column < cells.size(); column++) {
            if (!cells.get(column).isBlank()) {
                throw error("the row has " + cells.size() + " cells under " + header.size()
                        + " columns; with decimal commas, separate cells by semicolons");
            }
        }
    }

    private void requireOneDecimalMark(String number) {
        char mark = number.indexOf(',') >= 0 ? ',' : '.';
        if (number.indexOf(mark) >= 0) {
            if (decimalMark != 0 && decimalMark != mark) {
                throw new NumberFormatException(Typed.quote(number) + " is ambiguous after numbers with '" + decimalMark
                        + "'; use one decimal mark and no thousands separators");
            }
            decimalMark = mark;
        }
    }
}
