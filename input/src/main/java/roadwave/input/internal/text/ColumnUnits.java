package roadwave.input.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import roadwave.input.Unit;

/** The units that headers name, however they are spelled: km/h, kph and "kilometres per hour" are one. */
final class ColumnUnits {
    private static final double FOOT_M = 0.3048;
    private static final Pattern SPACE = Pattern.compile(" ");
    private static final List<Map.Entry<Pattern, String>> ABBREVIATIONS = List.of(
            abbreviation("[µμ]|micro", "u"),
            abbreviation("millis$", "ms"),
            abbreviation("milli", "m"),
            abbreviation("centi", "c"),
            abbreviation("kilo", "k"),
            abbreviation("nano", "n"),
            abbreviation("met(er|re)s?", "m"),
            abbreviation("sec(ond)?s?", "s"),
            abbreviation("min(ute)?s?", "min"),
            abbreviation("hours?|hrs?", "h"),
            abbreviation("miles?", "mi"),
            abbreviation("feet|foot", "ft"),
            abbreviation("deg(ree)?s?|°", "deg"),
            abbreviation("rad(ian)?s?", "rad"),
            abbreviation("²|squared", "2"),
            abbreviation("¹", "1"),
            abbreviation("per|[^\\p{L}\\d]", ""));
    private static final Map<Unit, Map<String, DoubleUnaryOperator>> BY_DIMENSION = Map.of(
            Unit.SECOND,
            factors(Map.of(
                    "s", 1.0, "ms", 1e-3, "us", 1e-6, "ns", 1e-9, "min", 60.0, "h", 3600.0, "day days", 86_400.0)),
            Unit.METRE,
            factors(Map.of("m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3, "ft", FOOT_M, "yd", 0.9144, "mi", 1609.344)),
            Unit.METRE_PER_SECOND,
            factors(Map.of(
                    "ms mps ms1", 1.0,
                    "kmh kmph kph kmh1", 1 / 3.6,
                    "mph mih miph", 0.44704,
                    "fts fps ftps", FOOT_M,
                    "kn kt kts knot knots", 1852 / 3600.0,
                    "cms cmps", 1e-2,
                    "mms mmps", 1e-3)),
            Unit.METRE_PER_SECOND_SQUARED,
            factors(Map.of("ms2 mps2 mss mpss mpsps", 1.0, "fts2 fps2 ftps2 ftss", FOOT_M, "g", 9.80665)),
            Unit.DEGREE,
            factors(Map.of("deg degn dege", 1.0, "rad", 180 / Math.PI)),
            Unit.DB,
            Map.of(
                    "db",
                    DoubleUnaryOperator.identity(),
                    "dbi",
                    DoubleUnaryOperator.identity(),
                    "dbd",
                    overDipoleDb -> overDipoleDb + 2.15,
                    "lin",
                    ColumnUnits::decibels,
                    "linear",
                    ColumnUnits::decibels),
            Unit.DBM,
            Map.of(
                    "dbm",
                    DoubleUnaryOperator.identity(),
                    "dbmw",
                    DoubleUnaryOperator.identity(),
                    "dbw",
                    dbw -> dbw + 30,
                    "mw",
                    ColumnUnits::decibels,
                    "uw",
                    microwatts -> decibels(microwatts) - 30,
                    "w",
                    watts -> decibels(watts) + 30));

    private ColumnUnits() {}

    /** Turns a number in the spelled unit into one in {@code wanted}. */
    static Optional<DoubleUnaryOperator> conversion(String spelled, Unit wanted) {
        return Optional.ofNullable(BY_DIMENSION.getOrDefault(wanted, Map.of()).get(abbreviated(spelled)));
    }

    /** Whether it is a unit of anything. */
    static boolean isUnit(String spelled) {
        String unit = abbreviated(spelled);
        return BY_DIMENSION.values().stream().anyMatch(units -> units.containsKey(unit));
    }

    private static String abbreviated(String spelled) {
        String unit = spelled.toLowerCase(Locale.ROOT);
        for (Map.Entry<Pattern, String> abbreviation : ABBREVIATIONS) {
            unit = abbreviation.getKey().matcher(unit).replaceAll(abbreviation.getValue());
        }
        return unit;
    }

    private static Map.Entry<Pattern, String> abbreviation(String longForms, String shortForm) {
        return Map.entry(Pattern.compile(longForms), shortForm);
    }

    private static Map<String, DoubleUnaryOperator> factors(Map<String, Double> bySpellings) {
        var conversions = new HashMap<String, DoubleUnaryOperator>();
        bySpellings.forEach((spellings, factor) ->
                SPACE.splitAsStream(spellings).forEach(unit -> conversions.put(unit, value -> value * factor)));
        return Map.copyOf(conversions);
    }

    private static double decibels(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }
}
