package roadwave.results.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import roadwave.input.internal.text.Table;

/** Reads a result table row by row, with its cells by column name. */
public final class StoredTable {
    private final Table table;
    private final Map<String, Integer> columns = new HashMap<>();

    private StoredTable(Table table) {
        this.table = table;
    }

    /** False too for a user's file that only has the name of a table. */
    public static boolean exists(Path file) {
        Path folder = file.resolveSibling("");
        String name = StudyFolder.nameOf(file);
        return Files.exists(file)
                && RunContents.read(folder)
                        .map(run -> run.files().containsKey(name))
                        .orElseGet(() -> new UnsealedRun(folder).mayHaveWritten(name));
    }

    /** A table that the run did not write has no rows. */
    public static void forEachRow(Path file, Consumer<StoredTable> action) {
        if (exists(file)) {
            forEachRowOfWhole(file, action);
        }
    }

    /** For a table whose checksum has been seen to. */
    public static void forEachRowOfWhole(Path file, Consumer<StoredTable> action) {
        try (Table table = Table.open(file, "its columns", names -> true)) {
            var row = new StoredTable(table);
            while (table.next()) {
                action.accept(row);
            }
        }
    }

    /** An older run's table may lack a column, whose cells then read as empty. */
    public boolean has(String column) {
        return index(column) != Table.ABSENT;
    }

    /** NaN for an empty cell. */
    public double number(String column) {
        return table.numberOr(index(column), Double.NaN);
    }

    /** Without the apostrophe that keeps a spreadsheet from running it. */
    public String text(String column) {
        String text = table.text(index(column));
        return text.length() > 1 && text.charAt(0) == '\'' && "=@+-".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    private int index(String column) {
        Integer known = columns.get(column);
        return known != null ? known : columns.computeIfAbsent(column, table::column);
    }
}
