package roadwave.input.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import roadwave.input.InputException;
import roadwave.input.Unit;

/** A user's table by what its columns mean. It converts or refuses their units, and notes what it guesses or ignores. */
public final class Columns implements AutoCloseable {
    /** In place of a column, keeps a field from being read. */
    public static final String NO_COLUMN = "none";

    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "average", "mean");

    private final Table table;
    private final Choices choices;
    private final Map<String, String> chosenColumns;
    private final Map<Field, Column> found = new LinkedHashMap<>();
    private final Map<Field, List<Integer>> candidatesByField = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private final Omissions omissions = new Omissions();

    /**
     * What the user has said, by the fields' keys.
     *
     * @param columns names, or numbers from 1
     * @param columnSetting how the user chooses a field's column, given its key
     * @param unitSetting likewise for its unit
     */
    public record Choices(
            Map<String, String> columns,
            Map<String, String> units,
            UnaryOperator<String> columnSetting,
            UnaryOperator<String> unitSetting) {}

    private Columns(Path file, String wanted, List<List<Field>> needed, Choices choices) {
        this.choices = choices;
        chosenColumns = new HashMap<>(choices.columns());
        table = Table.open(
                file,
                head -> layout(head, needed)
                        .orElseThrow(() -> new InputException(
                                file,
                                1,
                                "found no header row; expected one that names " + wanted + whatWasFound(head))));
    }

    /**
     * Opens a table that has one field of each list in {@code needed}, which {@code wanted} describes. Two columns
     * need no header.
     */
    public static <T> T read(
            Path file, String wanted, List<List<Field>> needed, Choices choices, Function<Columns, T> reader) {
        try (Columns columns = open(file, wanted, needed, choices)) {
            return reader.apply(columns);
        }
    }

    /** As {@link #read}, for a caller that closes it. */
    public static Columns open(Path file, String wanted, List<List<Field>> needed, Choices choices) {
        return new Columns(file, wanted, needed, choices);
    }

    /** Whether the field has a column. Unlike {@link #get}, this does not count as using it. */
    public boolean has(Field field) {
        return !candidates(field).isEmpty();
    }

    /** Whether the field has one column, to which the header or the user gives a unit of the field's kind. */
    public boolean hasUnit(Field field) {
        return candidates(field).size() == 1
                && ColumnUnits.conversion(
                                choices.units()
                                        .getOrDefault(
                                                field.key(),
                                                field.parse(name(field)).unit()),
                                field.unit())
                        .isPresent();
    }

    /** Of the field's first column, as typed; empty if it has none. This does not count as using it either. */
    public String name(Field field) {
        return has(field) ? table.header().get(candidates(field).get(0)) : "";
    }

    public boolean isChosen(Field field) {
        return chosenColumns.containsKey(field.key()) && has(field);
    }

    public Column get(Field field) {
        return found.computeIfAbsent(field, this::find);
    }

    /** A column that is blank throughout. */
    public Column absent() {
        return new Column(table, Table.ABSENT, Unit.NONE, Optional.empty(), new Clock(""));
    }

    /** Moves to the next row; false after the last. Totals, and the headers of joined files, are passed over. */
    public boolean next() {
        while (table.next()) {
            if (table.repeatsHeader()) {
                skip("repeated header(s)");
            } else if (TOTALS.contains(table.text(0).toLowerCase(Locale.ROOT))) {
                skip("row(s) of totals");
            } else {
                return true;
            }
        }
        return false;
    }

    /** Counts the present row as left out; see {@link Omissions#add}. */
    public void skip(String what) {
        omissions.add(what, table.line());
    }

    public boolean isRowShort() {
        return table.isShort();
    }

    public long line() {
        return table.line();
    }

    public InputException error(String problem) {
        return table.error(problem);
    }

    /** Call it after the last row. {@code isExpected} takes the essences of columns that nobody thinks are used. */
    public List<String> notes(Predicate<String> isExpected) {
        var notes = new ArrayList<>(remarks);
        var guesses = new ArrayList<String>();
        var settings = new ArrayList<String>();
        found.forEach((field, column) -> {
            if (!column.guessedUnit().isEmpty()) {
                guesses.add(column.label() + " as " + column.guessedUnit());
                settings.add(choices.unitSetting().apply(field.key()));
            }
            notes.addAll(column.notes());
        });
        choices.units().keySet().stream()
                .filter(key -> found.entrySet().stream()
                        .noneMatch(entry -> entry.getKey().key().equals(key)
                                && entry.getKey().unit() != Unit.NONE
                                && entry.getValue().isPresent()))
                .sorted()
                .forEach(key -> notes.add(
                        choices.unitSetting().apply(key) + " has no effect: no column with a unit is read as " + key));
        if (!guesses.isEmpty()) {
            notes.add("no unit is named, so it reads " + String.join(", ", guesses) + "; name others with "
                    + settings.get(0) + (settings.size() > 1 ? " and the like" : ""));
        }
        List<String> unused = IntStream.range(0, table.header().size())
                .filter(index -> found.values().stream().noneMatch(column -> column.index() == index))
                .mapToObj(table.header()::get)
                .filter(name -> !name.isEmpty() && !isExpected.test(Typed.essence(name)))
                .toList();
        if (!unused.isEmpty()) {
            notes.add("columns not used: " + Typed.quoteAll(unused));
        }
        notes.addAll(omissions.notes());
        return notes;
    }

    @Override
    public void close() {
        table.close();
    }

    private Optional<TableHead.Layout> layout(TableHead head, List<List<Field>> needed) {
        if (needed.stream().allMatch(fields -> fields.stream().anyMatch(field -> number(field) > 0))) {
            return head.aboveNumbers();
        }
        Optional<TableHead.Layout> named = head.named(header -> needed.stream()
                .allMatch(fields -> fields.stream()
                        .anyMatch(field -> !candidates(field, header).isEmpty())));
        if (named.isPresent() || !chosenColumns.isEmpty() || needed.stream().anyMatch(fields -> fields.size() > 1)) {
            return named;
        }
        Optional<TableHead.Layout> bare =
                head.aboveNumbers().filter(layout -> layout.names().equals(List.of("", "")) && needed.size() == 2);
        if (bare.isPresent()) {
            List<String> keys =
                    needed.stream().map(fields -> fields.get(0).key()).toList();
            keys.forEach(key -> chosenColumns.put(key, String.valueOf(chosenColumns.size() + 1)));
            remarks.add("there is no header, so the columns are taken as " + String.join(" and ", keys));
        }
        return bare;
    }

    private static String whatWasFound(TableHead head) {
        return head.aboveNumbers()
                .map(TableHead.Layout::names)
                .filter(names -> !String.join("", names).isEmpty())
                .map(names -> ". The columns are " + Typed.quoteAll(names))
                .orElse("");
    }

    private int number(Field field) {
        String chosen = chosenColumns.getOrDefault(field.key(), "").strip();
        return chosen.matches("\\d{1,6}") ? Integer.parseInt(chosen) : 0;
    }

    private List<Integer> candidates(Field field) {
        return candidatesByField.computeIfAbsent(field, unused -> candidates(field, table.header()));
    }

    private List<Integer> candidates(Field field, List<String> header) {
        String chosen = chosenColumns.get(field.key());
        if (chosen == null) {
            return field.candidates(header).stream()
                    .filter(column -> chosenColumns.values().stream()
                            .noneMatch(other -> other.equals(String.valueOf(column + 1))
                                    || Typed.essence(other).equals(Typed.essence(header.get(column)))))
                    .toList();
        }
        String essence = Typed.essence(chosen);
        List<Predicate<Integer>> ways = List.of(
                column -> header.get(column).equals(Typed.clean(chosen)),
                column -> Typed.essence(header.get(column)).equals(essence),
                column -> field.parse(header.get(column)).stem().equals(essence),
                column -> column + 1 == number(field));
        return ways.stream()
                .map(way ->
                        IntStream.range(0, header.size()).boxed().filter(way).toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Column find(Field field) {
        List<Integer> columns = candidates(field);
        String setting = choices.columnSetting().apply(field.key());
        String chosen = chosenColumns.getOrDefault(field.key(), NO_COLUMN);
        if (columns.size() > 1) {
            throw table.headerError("several columns could be meant ("
                    + Typed.quoteAll(columns.stream().map(table.header()::get).toList()) + "); choose one with "
                    + setting);
        }
        if (columns.isEmpty() && !chosen.equals(NO_COLUMN)) {
            throw table.headerError(
                    setting + ": there is no column " + Typed.quote(chosen) + "; expected a number from 1 to "
                            + table.header().size() + ", or one of " + Typed.quoteAll(table.header()));
        }
        if (columns.isEmpty()) {
            return absent();
        }
        String name = name(field);
        var clock = new Clock(field.unit() == Unit.SECOND ? choices.units().getOrDefault(field.key(), name) : "");
        return new Column(
                table,
                columns.get(0),
                field.unit(),
                clock.isPacked() ? Optional.empty() : conversion(field, name),
                clock);
    }

    private Optional<DoubleUnaryOperator> conversion(Field field, String name) {
        String named = field.parse(name).unit();
        String spelled = choices.units().getOrDefault(field.key(), named);
        if (spelled.isEmpty() || field.unit() == Unit.NONE) {
            return Optional.empty();
        }
        String setting = choices.unitSetting().apply(field.key());
        DoubleUnaryOperator conversion = ColumnUnits.conversion(spelled, field.unit())
                .orElseThrow(() -> table.headerError("the unit " + Typed.quote(spelled) + " of " + Typed.quote(name)
                        + " is not understood; name one such as " + String.join(", ", Quantities.names(field.unit()))
                        + " with " + setting));
        if (ColumnUnits.conversion(named, field.unit())
                .filter(own -> own.applyAsDouble(2) != conversion.applyAsDouble(2))
                .isPresent()) {
            remarks.add(setting + " overrules the unit of " + Typed.quote(name));
        }
        return Optional.of(conversion);
    }
}
