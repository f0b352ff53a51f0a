package roadwave.input.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a table's header, separator and any row of units among the first lines of a file. */
final class TableHead {
    /** As a separator, any run of blanks. */
    static final char SPACES = ' ';

    /** Names and numbers hold commas more often than the others, so those come first. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int MOST_TITLE_ROWS = 200;
    private static final int MOST_COLUMNS = 20_000;
    private static final Pattern VALUE = Pattern.compile("[+-]?[.,]?\\d[\\d.,:/ TZeE+-]*");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+(\\s+[(\\[][^)\\]]*[)\\]])?");
    /** The EPA writes all names into one cell, as in "Test Time, secs Target Speed, mph". */
    private static final Pattern NAME_COMMA_UNIT = Pattern.compile("[^,]{1,80},\\s*[^\\s,]+");

    private final Lines lines;
    private final List<String> read = new ArrayList<>();
    private long characters;

    /** {@code names} are blank without a header, and {@code lineCount} lines stand above the data. */
    record Layout(List<String> names, char separator, int lineCount) {}

    TableHead(Lines lines) {
        this.lines = lines;
    }

    /** The first line that is accepted, as it stands. */
    Optional<Layout> first(Predicate<List<String>> isHeader) {
        return headers(isHeader).findFirst();
    }

    /** As {@link #first}, with a row of units joined to the names. A title that only sounds like a header loses. */
    Optional<Layout> named(Predicate<List<String>> isHeader) {
        return headers(isHeader)
                .map(this::withUnits)
                .filter(layout -> cellsBelow(layout.lineCount(), layout.separator()).stream()
                        .anyMatch(TableHead::isValue))
                .findFirst()
                .or(() -> first(isHeader));
    }

    /** The layout of the first row of numbers, under whatever header it has. */
    Optional<Layout> aboveNumbers() {
        for (int index = 0; has(index); index++) {
            for (char separator :
                    Stream.concat(SEPARATORS.stream(), Stream.of(SPACES)).toList()) {
                List<String> cells = split(read.get(index), separator);
                long values = cells.stream().filter(TableHead::isValue).count();
                if (values >= 2
                        && 2 * values >= cells.size()
                        && !read.get(index).startsWith("#")) {
                    int above = index;
                    return Optional.of(headers(names -> names.size() == cells.size())
                            .takeWhile(layout -> layout.lineCount() <= above)
                            .filter(layout -> layout.separator() == separator)
                            .map(this::withUnits)
                            .filter(layout -> firstFilledFrom(layout.lineCount()) == above)
                            .findFirst()
                            .orElse(new Layout(Collections.nCopies(cells.size(), ""), separator, above)));
                }
            }
        }
        return Optional.empty();
    }

    /** Gives back the lines that were read beyond the head. */
    void leaveAtData(Layout layout) {
        lines.unread(read.subList(layout.lineCount(), read.size()));
    }

    /** A separator is inside quotes if an odd number of them follow it. */
    static List<String> split(String row, char separator) {
        if (separator == SPACES) {
            return WORD.matcher(row)
                    .results()
                    .map(word -> unquoted(word.group()))
                    .toList();
        }
        var cells = new ArrayList<String>();
        boolean isQuoted = row.chars().filter(c -> c == '"').count() % 2 == 1;
        int start = 0;
        for (int end = 0; end <= row.length() && cells.size() < MOST_COLUMNS; end++) {
            if (end == row.length() || (row.charAt(end) == separator && !isQuoted)) {
                cells.add(unquoted(row.substring(start, end)));
                start = end + 1;
            } else if (row.charAt(end) == '"') {
                isQuoted = !isQuoted;
            }
        }
        return List.copyOf(cells);
    }

    private Stream<Layout> headers(Predicate<List<String>> isHeader) {
        return Stream.iterate(0, this::has, index -> index + 1)
                .flatMap(index -> readings(index)
                        .filter(layout -> isHeader.test(layout.names()))
                        .limit(1));
    }

    /** The ways to split a line; first those that give as many cells as the line below has. */
    private Stream<Layout> readings(int index) {
        String line = read.get(index);
        List<Layout> plain = SEPARATORS.stream()
                .map(separator -> new Layout(split(line, separator), separator, index + 1))
                .sorted(Comparator.comparingInt(layout -> -layout.names().size()))
                .toList();
        List<String> inOneCell = NAME_COMMA_UNIT
                .matcher(line.length() > MOST_COLUMNS ? "" : line)
                .results()
                .map(MatchResult::group)
                .map(TableHead::unquoted)
                .toList();
        Stream<Layout> unusual = Stream.of(
                new Layout(inOneCell, '\t', index + 1),
                new Layout(inOneCell, SPACES, index + 1),
                new Layout(split(line.replaceFirst("^\\s*[#%]", ""), SPACES), SPACES, index + 1));
        Stream<Layout> fitting = Stream.concat(
                        plain.stream().sorted(Comparator.comparing(layout -> SEPARATORS.indexOf(layout.separator()))),
                        unusual)
                .filter(layout ->
                        layout.names().stream().filter(name -> !name.isEmpty()).count() > 1
                                && layout.names().size()
                                        == cellsBelow(index + 1, layout.separator())
                                                .size());
        return Stream.concat(fitting, plain.stream());
    }

    private Layout withUnits(Layout header) {
        List<String> units = cellsBelow(header.lineCount(), header.separator());
        if (units.stream().anyMatch(TableHead::isValue) || units.stream().noneMatch(ColumnUnits::isUnit)) {
            return header;
        }
        var names = new ArrayList<>(header.names());
        for (int column = 0; column < Math.min(names.size(), units.size()); column++) {
            String unit = units.get(column).replaceAll("[()\\[\\]]", "");
            if (!unit.isEmpty() && !unit.equals("-")) {
                names.set(column, names.get(column) + " (" + unit + ")");
            }
        }
        return new Layout(List.copyOf(names), header.separator(), firstFilledFrom(header.lineCount()) + 1);
    }

    private List<String> cellsBelow(int lineCount, char separator) {
        int index = firstFilledFrom(lineCount);
        return has(index) ? split(read.get(index), separator) : List.of();
    }

    private int firstFilledFrom(int start) {
        int index = start;
        while (has(index)
                && (read.get(index).startsWith("# ")
                        || read.get(index).chars().allMatch(c -> c <= ' ' || SEPARATORS.contains((char) c)))) {
            index++;
        }
        return index;
    }

    private boolean has(int index) {
        while (read.size() <= index && read.size() <= MOST_TITLE_ROWS && characters < 4L * Lines.LONGEST_LINE) {
            String line = lines.next();
            if (line == null) {
                return false;
            }
            characters += line.length();
            read.add(line);
        }
        return index < read.size();
    }

    private static boolean isValue(String cell) {
        return VALUE.matcher(cell).matches();
    }

    private static String unquoted(String cell) {
        return Typed.clean(cell.replace("\"", ""));
    }
}
