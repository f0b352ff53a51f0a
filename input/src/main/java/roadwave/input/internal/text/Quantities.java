package roadwave.input.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import roadwave.input.Unit;

/** Numbers with units. Parsing throws a {@link NumberFormatException} that says what was expected. */
public final class Quantities {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?[\\d.,][\\d., ]*?(?:[eE][+-]?\\d+)?) *((?:1?/|[^\\d.,\\s]).*)?");
    private static final Pattern DIGIT_BEFORE_LETTERS = Pattern.compile("(?s)[^\\p{L}]*\\d.*");
    private static final Pattern ONE_OVER = Pattern.compile(" 1/");
    private static final Map<Unit, List<Spelling>> SPELLINGS =
            Arrays.stream(Unit.values()).collect(Collectors.toUnmodifiableMap(unit -> unit, Quantities::listSpellings));
    private static final int LONGEST = 100;
    private static final int NEAT_DIGITS = 9;

    /** A unit's names, and how many of the setting's unit it is. The first name is the one written. */
    private record Spelling(List<String> names, double times, double over, boolean isWritten) {}

    /** A quantity as typed. */
    public record Parts(String number, String unit) {}

    private Quantities() {}

    public static Parts split(String text) {
        Matcher matcher = NUMBER_AND_UNIT.matcher(
                text.length() > LONGEST
                        ? ""
                        : ONE_OVER.matcher(Typed.clean(text)).replaceFirst(" /"));
        if (!matcher.matches()) {
            throw new NumberFormatException("expected a number, found " + Typed.quote(text));
        }
        return new Parts(
                Typed.plainNumber(matcher.group(1), false),
                matcher.group(2) == null ? "" : matcher.group(2).replace(" ", ""));
    }

    /** The value in the given unit; {@link Unit#NONE} takes a bare number or a percentage. */
    public static double parse(String text, Unit unit) {
        String example =
                unit == Unit.NONE ? "a plain number" : "a number with a unit (" + String.join(", ", names(unit)) + ")";
        if (!DIGIT_BEFORE_LETTERS.matcher(text).matches()) {
            throw new NumberFormatException("expected " + example + ", found " + Typed.quote(text));
        }
        Parts parts = split(text);
        if (parts.unit().isEmpty() && unit != Unit.NONE) {
            throw new NumberFormatException("the unit is missing; expected " + example + ", such as '" + parts.number()
                    + " " + names(unit).get(0) + "'");
        }
        Spelling spelling = find(unit, parts.unit())
                .orElseThrow(() -> new NumberFormatException("expected " + example + ", found " + Typed.quote(text)));
        double value = convert(new BigDecimal(parts.number()), spelling, unit);
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(Typed.quote(text) + " is out of range"
                    + (unit == Unit.DBM ? "; a power in watts must be above 0" : ""));
        }
        return value;
    }

    /** Whether {@link #parse} takes the text in this unit. */
    public static boolean accepts(String text, Unit unit) {
        try {
            parse(text, unit);
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    /** The shortest spelling that reads back as exactly this value. */
    public static String format(double value, Unit unit) {
        // The first spelling is a power of ten, so this form is exact.
        Spelling first = spellings(unit).get(0);
        String shortest =
                plain(BigDecimal.valueOf(value).scaleByPowerOfTen((int) -Math.round(Math.log10(first.times()))), first);
        for (Spelling spelling : spellings(unit)) {
            double scaled = (isWatts(spelling, unit) ? StrictMath.pow(10, value / 10) : value)
                    * spelling.over()
                    / spelling.times();
            if (spelling.isWritten() && Double.isFinite(scaled)) {
                BigDecimal neat = BigDecimal.valueOf(scaled).round(new MathContext(NEAT_DIGITS));
                if (convert(neat, spelling, unit) == value
                        && plain(neat, spelling).length() < shortest.length()) {
                    shortest = plain(neat, spelling);
                }
            }
        }
        return shortest;
    }

    /** The usual names of a dimension's units. */
    public static List<String> names(Unit unit) {
        return spellings(unit).stream().map(spelling -> spelling.names().get(0)).toList();
    }

    private static String plain(BigDecimal number, Spelling spelling) {
        BigDecimal stripped = number.stripTrailingZeros();
        return ((Math.abs(stripped.scale()) > 30 ? stripped.toString() : stripped.toPlainString()) + " "
                        + spelling.names().get(0))
                .strip();
    }

    private static double convert(BigDecimal number, Spelling spelling, Unit unit) {
        double value = number.multiply(BigDecimal.valueOf(spelling.times())).doubleValue() / spelling.over();
        return isWatts(spelling, unit) ? 10 * StrictMath.log10(value) : value;
    }

    private static boolean isWatts(Spelling spelling, Unit unit) {
        return unit == Unit.DBM && spelling.names().get(0).endsWith("W");
    }

    /** Letter case is forgiven where it cannot turn milliwatts into megawatts. */
    static Optional<Spelling> find(Unit unit, String name) {
        return spellings(unit).stream()
                .filter(spelling -> spelling.names().contains(name))
                .findFirst()
                .or(() -> spellings(unit).stream()
                        .filter(spelling ->
                                !name.equals("MW") && spelling.names().stream().anyMatch(name::equalsIgnoreCase))
                        .findFirst());
    }

    private static List<Spelling> spellings(Unit unit) {
        return Objects.requireNonNull(SPELLINGS.get(unit));
    }

    private static List<Spelling> listSpellings(Unit unit) {
        return switch (unit) {
            case NONE -> List.of(written("", 1), new Spelling(List.of("%"), 1, 100, false));
            case METRE -> List.of(written("m", 1), read("km", 1e3), read("cm", 1e-2), read("mm", 1e-3));
            case SECOND -> times(1);
            case NANOSECOND -> times(1e9);
            case METRE_PER_SECOND ->
                List.of(
                        written("m/s mps", 1),
                        new Spelling(List.of("km/h", "kmph", "kph", "kmh"), 1, 3.6, true),
                        read("mph", 0.44704));
            case METRE_PER_SECOND_SQUARED -> List.of(written("m/s^2 m/s2 m/s² mpsps mps2 m/s/s", 1));
            case HERTZ ->
                List.of(
                        written("Hz /s", 1),
                        read("kHz", 1e3),
                        written("MHz", 1e6),
                        written("GHz", 1e9),
                        read("mHz", 1e-3));
            case DEGREE -> List.of(written("deg ° degrees", 1), read("rad", 180 / Math.PI));
            case DB -> List.of(written("dB dBi", 1));
            case DB_PER_METRE -> List.of(written("dB/m", 1));
            case DBM -> List.of(written("dBm dBmW", 1), written("mW", 1), read("W", 1e3), read("uW µW μW", 1e-3));
            case BYTE ->
                List.of(written("B byte bytes", 1), read("kB", 1e3), read("KiB", 1024), read("bit b bits", 0.125));
            case BIT_PER_SECOND ->
                List.of(written("Mbit/s Mbps Mb/s", 1e6), read("kbit/s kbps kb/s", 1e3), read("bit/s bps", 1));
            case PER_KILOMETRE -> List.of(written("/km veh/km vehicles/km", 1), read("/m veh/m", 1e3));
        };
    }

    private static List<Spelling> times(double perSecond) {
        return List.of(
                written("s sec seconds", perSecond),
                read("ms", perSecond / 1e3),
                read("us µs μs", perSecond / 1e6),
                read("ns", perSecond / 1e9),
                read("min", 60 * perSecond),
                read("h", 3600 * perSecond));
    }

    private static Spelling written(String names, double times) {
        return new Spelling(List.of(names.split(" ", -1)), times, 1, true);
    }

    private static Spelling read(String names, double times) {
        return new Spelling(List.of(names.split(" ", -1)), times, 1, false);
    }
}
