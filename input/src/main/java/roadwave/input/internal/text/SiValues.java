package roadwave.input.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import roadwave.input.Unit;

/** Reads a quantity whose dimension nobody has declared. */
public final class SiValues {
    private static final String FACTOR = "(m|s|kg|N|J|W|Pa|rad|Hz)(\\^-?\\d|[²³])?";
    private static final Pattern COHERENT = Pattern.compile("1?/?" + FACTOR + "([/*·]" + FACTOR + ")*");
    private static final Pattern NUMBER_AND_WORD = Pattern.compile("(?s)[+-]?[\\d.,]*\\d([eE][+-]?\\d+)? +\\D.*");
    private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("[+-]?\\d+,\\d+");

    private SiValues() {}

    /**
     * The value in SI units, or empty for text that is no quantity. A ratio in dB stays in dB.
     *
     * @throws NumberFormatException for what is meant as a quantity and cannot be read
     */
    public static OptionalDouble of(String text) {
        boolean isMeant = NUMBER_AND_WORD.matcher(text).matches()
                || NUMBER_WITH_COMMA.matcher(text).matches();
        Quantities.Parts parts;
        try {
            parts = Quantities.split(text);
        } catch (NumberFormatException e) {
            if (isMeant) {
                throw e;
            }
            return OptionalDouble.empty();
        }
        if (COHERENT.matcher(parts.unit()).matches()) {
            return OptionalDouble.of(Quantities.parse(parts.number(), Unit.NONE));
        }
        for (Unit unit : Unit.values()) {
            if (unit != Unit.NANOSECOND && Quantities.find(unit, parts.unit()).isPresent()) {
                return OptionalDouble.of(inSi(Quantities.parse(text, unit), unit));
            }
        }
        if (isMeant) {
            throw new NumberFormatException("unknown unit in " + Typed.quote(text)
                    + "; expected one that other keys take, or one made of m, s, kg, N, J, W, Pa, rad and Hz");
        }
        return OptionalDouble.empty();
    }

    private static double inSi(double value, Unit unit) {
        return switch (unit) {
            case DEGREE -> Math.toRadians(value);
            case PER_KILOMETRE -> value / 1000;
            // Rounded, since milliwatts come here by way of their logarithm.
            case DBM ->
                BigDecimal.valueOf(StrictMath.pow(10, value / 10 - 3))
                        .round(new MathContext(14))
                        .doubleValue();
            default -> value;
        };
    }
}
