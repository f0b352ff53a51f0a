package roadwave.input.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final Pattern ANY_LONG_FORM = Pattern.compile(ABBREVIATIONS.stream()
            .map(abbreviation -> abbreviation.getKey().pattern())
            .collect(Collectors.joining("|")));
    /** Signs of arithmetic, a factor, or a short symbol in small letters. */
    private static final Pattern WRITTEN_AS_UNIT =
            Pattern.compile(".*[/%‰°^*×·²].*|[x.]?\\d.+|\\p{Ll}{2}|.*\\d[.,eE]-?\\d.*");
    /** Units and scales that are not converted, and the stems of those of other languages. */
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(kilo|milli|centi|deci|micro|nano|met(er|re|ro)|km|mph|mile|meile|kno[tp]|n[oœ]e?ud|nudo|minut|se[ckg][ou]nd"
                    + "|stund|heure|hora|db|tenth|hundred|thousand|percent|pixel|furlong|fortnight|nautical).*"
                    + "|(tick|frame|count|sample|step|pulse|unit|cell|yard|week|month|year|gon|grad|mil|rev|turn|volt)s?"
                    + "|per|rpm|rps|mach|px|inch(es)?|nmi|[kmg]?hz|raw|lsb|asu|pct|scaled|normali[sz]ed|mrad|gal|sek|std");

    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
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

    /** Whether it is meant as a unit, understood or not, unlike the remark in {@code Speed (GPS)}. */
    static boolean looksLikeUnit(String text) {
        return isUnit(text)
                || WRITTEN_AS_UNIT.matcher(text).matches()
                || NO_LETTERS
                        .splitAsStream(text.toLowerCase(Locale.ROOT))
                        .anyMatch(
                                word -> isUnit(word) || OTHER_UNIT.matcher(word).matches());
    }

    private static String abbreviated(String spelled) {
        String unit = spelled.toLowerCase(Locale.ROOT);
        if (!ANY_LONG_FORM.matcher(unit).find()) {
            return unit;
        }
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
