package roadwave.input.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roadwave.input.Unit;

/** One field of a table's present row, in the field's unit. An absent column is blank throughout. */
public final class Column {
    /** In seconds this is the year 5138, and in milliseconds 1973. */
    private static final double LEAST_UNIX_MS = 1e11;

    private static final Pattern PLACEHOLDER = Pattern.compile("-(1|9{3,})([.,]0*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?[\\d.,]{1,30}) ?([\\p{L}°].{0,20})");
    private static final Pattern SERIAL_DATE = Pattern.compile("[3-5]\\d{4}[.,]\\d{5,}");

    private final Table table;
    private final int index;
    private final Unit unit;
    private final Optional<DoubleUnaryOperator> conversion;
    private final Clock clock;
    private boolean isUnitImplied;
    private String guessedUnit = "";
    private double firstNumber = Double.NaN;
    private boolean hasStepped;

    Column(Table table, int index, Unit unit, Optional<DoubleUnaryOperator> conversion, Clock clock) {
        this.clock = clock;
        this.table = table;
        this.index = index;
        this.unit = unit;
        this.conversion = conversion;
    }

    public boolean isPresent() {
        return index != Table.ABSENT;
    }

    /** As typed; empty without a header. */
    public String name() {
        return isPresent() ? table.header().get(index) : "";
    }

    /** For messages. */
    public String label() {
        return name().isEmpty() ? "column " + (index + 1) : Typed.quote(name());
    }

    public boolean hasUnit() {
        return conversion.isPresent();
    }

    /** Declares that the field's own unit is no guess here, as under a name that a format defines. */
    public void implyUnit() {
        isUnitImplied = true;
        clock.expectDays();
    }

    /** What is {@linkplain #implyUnit implied}, going by the rows so far; empty if they or the header settle it. */
    public String impliedUnit() {
        if (clock.hasDays()) {
            return "days:hh:mm:ss";
        }
        return !isPresent() || hasUnit() || clock.hasRead() || !guessedUnit.isEmpty() || unit == Unit.NONE
                ? ""
                : Quantities.names(unit).get(0);
    }

    /** Whether the last number was read from a clock with no date. */
    public boolean isTimeOfDay() {
        return clock.isTimeOfDay();
    }

    /** Takes earlier times of day for the next day's, whatever the order of the rows. */
    public void startDayAt(double timeOfDayS) {
        clock.startDayAt(timeOfDayS);
    }

    /** Whether the cell is -1 or -999, as loggers write when they have no reading. */
    public boolean isPlaceholder() {
        return text().startsWith("-") && PLACEHOLDER.matcher(text()).matches();
    }

    public String text() {
        return table.text(index);
    }

    public boolean isBlank() {
        return !isPresent() || table.isBlank(index);
    }

    /** NaN for a blank. A cell may have a unit of its own, and a time may be written as on a clock. */
    public double number() {
        if (isBlank()) {
            return Double.NaN;
        }
        if (unit == Unit.SECOND && (clock.isPacked() || text().indexOf(':') >= 0)) {
            return clockS();
        }
        char last = text().charAt(text().length() - 1);
        Matcher withUnit = last > '9' ? WITH_UNIT.matcher(Typed.clean(text())) : null;
        if (withUnit != null && withUnit.matches()) {
            Optional<DoubleUnaryOperator> own = ColumnUnits.conversion(withUnit.group(2), unit);
            if (own.isPresent()) {
                return own.get().applyAsDouble(table.number(index, withUnit.group(1)));
            }
        }
        return converted(table.number(index));
    }

    private double converted(double value) {
        if (conversion.isPresent()) {
            return conversion.get().applyAsDouble(value);
        }
        if (unit == Unit.SECOND && value >= LEAST_UNIX_MS) {
            int thousands = value < 1e3 * LEAST_UNIX_MS ? 1 : (value < 1e6 * LEAST_UNIX_MS ? 2 : 3);
            guessedUnit = "mun".charAt(thousands - 1) + "s since 1970";
            return value / StrictMath.pow(1e3, thousands);
        }
        if (unit == Unit.SECOND) {
            requireNoSerialDates(value);
            clock.observe(value);
        }
        if (guessedUnit.isEmpty() && !isUnitImplied && unit != Unit.NONE) {
            guessedUnit = Quantities.names(unit).get(0);
        }
        return value;
    }

    int index() {
        return index;
    }

    /** Empty unless a number has been read in a unit that nobody named. */
    String guessedUnit() {
        return guessedUnit;
    }

    List<String> notes() {
        return clock.notes().stream().map(note -> label() + " " + note).toList();
    }

    /** A spreadsheet counts days since 1900, which as seconds would squeeze a drive into an instant. */
    private void requireNoSerialDates(double value) {
        if (Double.isNaN(firstNumber) || value == firstNumber) {
            firstNumber = value;
            return;
        }
        boolean isFirstStep = !hasStepped;
        hasStepped = true;
        if (isFirstStep
                && Math.abs(value - firstNumber) < 1e-3
                && SERIAL_DATE.matcher(text()).matches()) {
            throw table.error(index, "the times look like a spreadsheet's dates; name their unit, as in 'Time (days)'");
        }
    }

    private double clockS() {
        try {
            return clock.seconds(text());
        } catch (NumberFormatException e) {
            throw table.error(index, String.valueOf(e.getMessage()));
        }
    }
}
