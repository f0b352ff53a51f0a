package roadwave.results.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Writes a CSV file cell by cell, the same in every locale. I/O errors are thrown unchecked. */
public final class CsvWriter implements AutoCloseable {
    /** What a spreadsheet would run as a formula. A signed number with a unit, such as -94 dBm, is harmless. */
    private static final Pattern FORMULA = Pattern.compile("[=@\\t\\r].*|[+-](?!\\d[\\w. /^]*$).*", Pattern.DOTALL);

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\\r\\n]");

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(13).toArray();
    private static final double EXACT_BELOW = 1e15;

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
        if (isPlain(text)) {
            nextCell().append(text);
            return this;
        }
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
            // Between these bounds Java writes no exponent, which spares the slow BigDecimal.
            boolean isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7 && value != Math.rint(value);
            String digits = isPlain ? Double.toString(value) : "0";
            cell.append(
                    digits.endsWith("0")
                            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                            : digits);
        }
        return this;
    }

    /** Rounds to at most the given number of decimals, up to 12. */
    public CsvWriter number(double value, int decimals) {
        double scaled = Math.rint(value * POWERS_OF_TEN[decimals]);
        return Math.abs(scaled) < EXACT_BELOW ? fixed((long) scaled, decimals) : number(value);
    }

    /** Writes a clock time exactly, in seconds. */
    public CsvWriter seconds(long timeNs) {
        return fixed(timeNs, 9);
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

    /** Logs have millions of cells, which is why this and {@link #isPlain} avoid BigDecimal and patterns. */
    private CsvWriter fixed(long scaled, int decimals) {
        StringBuilder cell =
                nextCell().append(scaled < 0 ? "-" : "").append(Math.abs(scaled / POWERS_OF_TEN[decimals]));
        long fraction = Math.abs(scaled % POWERS_OF_TEN[decimals]);
        if (fraction != 0) {
            int point = cell.length();
            // The leading 1 keeps the fraction's zeros, and becomes the point.
            cell.append(POWERS_OF_TEN[decimals] + fraction).setCharAt(point, '.');
            while (cell.charAt(cell.length() - 1) == '0') {
                cell.setLength(cell.length() - 1);
            }
        }
        return this;
    }

    private static boolean isPlain(String text) {
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (!Character.isLetterOrDigit(c) && c != '.' && c != '_') {
                return false;
            }
        }
        return true;
    }

    private StringBuilder nextCell() {
        return cellCount++ == 0 ? row : row.append(',');
    }
}
