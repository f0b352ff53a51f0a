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
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import roadwave.input.InputException;

/** A CSV file, row by row. It finds the header below any title rows, and the separator from the header. */
public final class Table implements AutoCloseable {
    /** The index of a column that the file does not have. Its cells are blank. */
    public static final int ABSENT = -1;

    private static final String LONG_ROW =
            "the row is longer than the limit of " + Lines.LONGEST_LINE + " characters; is a quote left open?";
    /** Old DOS tools end a file with it. */
    private static final String END_OF_FILE = "\u001A";

    private static final Set<String> BLANKS = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-", "-inf");

    private final Path file;
    private final Lines lines;
    private final List<String> header;
    private final List<String> essences;
    private final char separator;
    private final JsonParser parser;
    private final List<String> cells = new ArrayList<>();
    private final long headerLine;
    private long line;
    /** The decimal mark that numbers have used so far; 0 before the first. */
    private char decimalMark;

    private Table(Path file, Lines lines, TableHead.Layout layout) throws IOException {
        this.file = file;
        this.lines = lines;
        header = layout.names();
        essences = header.stream().map(Typed::essence).toList();
        separator = layout.separator();
        headerLine = Math.max(1, lines.number());
        line = headerLine;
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
        return open(
                file,
                head -> head.first(names ->
                                isHeader.test(names.stream().map(Typed::essence).toList()))
                        .orElseThrow(() ->
                                new InputException(file, 1, "found no header row; expected one that names " + wanted)));
    }

    static Table open(Path file, Function<TableHead, TableHead.Layout> finder) {
        var lines = new Lines(file);
        try {
            var head = new TableHead(lines);
            TableHead.Layout layout = finder.apply(head);
            head.leaveAtData(layout);
            return new Table(file, lines, layout);
        } catch (IOException e) {
            lines.close();
            throw TextFiles.unreadable(file, e);
        } catch (InputException e) {
            lines.close();
            throw e;
        }
    }

    /** The column names, as typed. */
    public List<String> header() {
        return header;
    }

    /** The index of the column of that name, or {@link #ABSENT}. */
    public int column(String name) {
        int column = essences.indexOf(Typed.essence(name));
        if (column != essences.lastIndexOf(Typed.essence(name))) {
            throw error("two columns are named " + Typed.quote(name) + "; rename one");
        }
        return column;
    }

    /** Moves to the next row that is neither empty nor a comment; false after the last. */
    public boolean next() {
        while (separator == TableHead.SPACES ? readWords() : readCells()) {
            if (hasContent() && !isComment()) {
                requireNoExtraCells();
                return true;
            }
        }
        return false;
    }

    private boolean hasContent() {
        for (String cell : cells) {
            if (!cell.isBlank() && !cell.equals(END_OF_FILE)) {
                return true;
            }
        }
        return false;
    }

    private boolean readWords() {
        String text = lines.next();
        line = lines.number();
        cells.clear();
        cells.addAll(TableHead.split(text == null || text.startsWith("#") ? "" : text, separator));
        return text != null;
    }

    private boolean readCells() {
        try {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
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
                return true;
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
    boolean isShort() {
        return cells.size() < header.size() && !header.get(header.size() - 1).isEmpty();
    }

    boolean repeatsHeader() {
        return cells.size() > 1
                && !header.get(1).isEmpty()
                && text(1).equals(header.get(1))
                && Typed.clean(text(0)).equals(header.get(0));
    }

    public String text(int column) {
        return column == ABSENT || column >= cells.size()
                ? ""
                : cells.get(column).strip();
    }

    /** Whether a cell is empty, or says in one of the usual ways that it has no value. */
    public boolean isBlank(int column) {
        String text = text(column);
        boolean startsWithDigit = !text.isEmpty() && Character.isDigit(text.charAt(0));
        return text.length() <= 4
                && !startsWithDigit
                && BLANKS.contains(Typed.clean(text).toLowerCase(Locale.ROOT));
    }

    public double number(int column) {
        return number(column, text(column));
    }

    /** Reads a part of the cell. */
    double number(int column, String text) {
        try {
            double value = Typed.number(text, separator != ',' || decimalMark == ',');
            requireOneDecimalMark(text);
            return value;
        } catch (NumberFormatException e) {
            throw error(column, String.valueOf(e.getMessage()));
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

    InputException headerError(String problem) {
        return new InputException(file, headerLine, problem);
    }

    InputException error(int column, String problem) {
        String name = header.get(column);
        return error(
                "column " + (column + 1) + (name.isEmpty() ? "" : " (" + Typed.quote(name) + ")") + ": " + problem);
    }

    @Override
    public void close() {
        lines.close();
    }

    /** A full row that starts with a spreadsheet's #REF! is damaged data, and must not vanish as a comment. */
    private boolean isComment() {
        return cells.get(0).startsWith("# ")
                || (cells.size() == 1 && cells.get(0).startsWith("```"))
                || (cells.get(0).startsWith("#") && cells.size() != header.size());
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
        char mark = number.lastIndexOf(',') > number.lastIndexOf('.') ? ',' : '.';
        if (number.indexOf(mark) >= 0 && number.indexOf(mark) == number.lastIndexOf(mark)) {
            if (decimalMark != 0 && decimalMark != mark) {
                throw new NumberFormatException(Typed.quote(number) + " is ambiguous after numbers with '" + decimalMark
                        + "'; use one decimal mark and no thousands separators");
            }
            decimalMark = mark;
        }
    }
}
