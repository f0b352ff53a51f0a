package roadwave.results.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a CSV file cell by cell, the same in every locale. I/O errors are thrown unchecked. */
public final class CsvWriter implements AutoCloseable {
    /** What a spreadsheet would run as a formula. A signed number with a unit, such as -94 dBm, is harmless. */
    private static final Pattern FORMULA = Pattern.compile("[=@\\t\\r].*|[+-](?!\\d[\\w. /^]*$).*", Pattern.DOTALL);

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\\r\\n]");

    private final Writer out;
    private final int columnCount;
    private final StringBuilder row = new StringBuilder();
    private int cellCount;

    public CsvWriter(Writer out, List<String> columns) {
        this.out = out;
        this.columnCount = columns.size();
        columns.forEach(this::text);
        endRow();
    }

    /** Text that a spreadsheet would run gets a leading apostrophe, which keeps it text. */
    public CsvWriter text(String text) {
        String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
        nextCell().append(NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        return this;
    }

    public CsvWriter count(long count) {
        nextCell().append(count);
        return this;
    }

    /** Writes every digit needed to read the value back; NaN and infinity leave the cell empty. */
    public CsvWriter number(double value) {
        StringBuilder cell = nextCell();
        if (Double.isFinite(value)) {
            cell.append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        }
        return this;
    }

    /** Rounds to at most the given number of decimals. */
    public CsvWriter number(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return number(Math.rint(value * scale) / scale);
    }

    /** Writes a clock time exactly, in seconds. */
    public CsvWriter seconds(long timeNs) {
        nextCell().append(BigDecimal.valueOf(timeNs, 9).stripTrailingZeros().toPlainString());
        return this;
    }

    public void endRow() {
        if (cellCount != columnCount) {
            throw new IllegalStateException("a row of " + cellCount + " cells under " + columnCount + " columns");
        }
        try {
            out.append(row.append('\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        row.setLength(0);
        cellCount = 0;
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private StringBuilder nextCell() {
        return cellCount++ == 0 ? row : row.append(',');
    }
}
