package roadwave.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table within the terminal's width, with nothing cut. Headers wrap first, and then the columns go on in further blocks.
 *
 * @param rows the header first
 * @param keyCount how many columns, from the left, tell the rows apart; each block repeats them, or else the rows' numbers
 */
record TerminalTable(List<List<String>> rows, int keyCount) {
    static final int WIDTH = 100;
    private static final int WIDEST_COLUMN = 44;
    private static final String GAP = "  ";
    /** From here on, characters may be East Asian, which take two columns. */
    private static final int FIRST_WIDE = 0x2E80;

    private record Column(List<String> cells, int width) {}

    void print(PrintWriter out) {
        List<Column> whole = columns(false);
        List<Column> columns = widthOf(whole) <= WIDTH ? whole : columns(true);
        List<Column> repeated = columns.subList(0, keyCount);
        List<Column> rest = columns.subList(keyCount, columns.size());
        if (widthOf(columns) > WIDTH && widthOf(repeated) + GAP.length() + WIDEST_COLUMN > WIDTH) {
            repeated = List.of(column(
                    IntStream.range(0, rows.size())
                            .mapToObj(row -> row == 0 ? "row" : String.valueOf(row))
                            .toList(),
                    false));
            rest = columns;
        }
        var block = new ArrayList<>(repeated);
        for (Column column : rest) {
            if (widthOf(block) + GAP.length() + column.width() > WIDTH) {
                print(block, out);
                out.println();
                block = new ArrayList<>(repeated);
            }
            block.add(column);
        }
        print(block, out);
    }

    /** Breaks at spaces where it can. Control characters become spaces. */
    static List<String> wrap(String text, int width) {
        var lines = new ArrayList<String>();
        String rest = text.replaceAll("\\p{Cc}", " ");
        while (widthOf(rest) > width) {
            int end = rest.offsetByCodePoints(0, 1);
            while (end < rest.length() && widthOf(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= width) {
                end = rest.offsetByCodePoints(end, 1);
            }
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(rest);
        return lines;
    }

    private List<Column> columns(boolean wrapsHeader) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(
                        index -> column(rows.stream().map(row -> row.get(index)).toList(), wrapsHeader))
                .toList();
    }

    private static Column column(List<String> cells, boolean wrapsHeader) {
        Stream<String> header = wrapsHeader ? Arrays.stream(cells.get(0).split(" ", -1)) : Stream.of(cells.get(0));
        int widest = Stream.concat(header, cells.stream().skip(1))
                .mapToInt(TerminalTable::widthOf)
                .max()
                .orElse(0);
        return new Column(cells, Math.min(WIDEST_COLUMN, widest));
    }

    private void print(List<Column> block, PrintWriter out) {
        for (int row = 0; row < rows.size(); row++) {
            var lines = new ArrayList<StringBuilder>();
            int start = 0;
            for (Column column : block) {
                List<String> parts = wrap(column.cells().get(row), column.width());
                for (int line = 0; line < parts.size(); line++) {
                    if (line == lines.size()) {
                        lines.add(new StringBuilder());
                    }
                    StringBuilder text = lines.get(line);
                    text.append(" ".repeat(Math.max(0, start - widthOf(text)))).append(parts.get(line));
                }
                start += column.width() + GAP.length();
            }
            lines.forEach(line -> out.println(line.toString().stripTrailing()));
        }
    }

    private static int widthOf(List<Column> columns) {
        return columns.stream()
                        .mapToInt(column -> column.width() + GAP.length())
                        .sum()
                - GAP.length();
    }

    private static int widthOf(CharSequence text) {
        return text.codePoints().map(point -> point < FIRST_WIDE ? 1 : 2).sum();
    }
}
