package roadwave.input.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.input.Range;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;
import roadwave.input.internal.text.Typed;

/** Reads the single values of settings. Errors are {@link IllegalArgumentException}s that say what was expected. */
public final class Scalars {
    /** Products of two such numbers still fit a double, and such times fit the clock several times over. */
    private static final double LARGEST = 1e18;

    private Scalars() {}

    static Object parse(Tree.Scalar scalar, Class<?> type, Setting setting) {
        String text = scalar.text();
        if (text.isBlank()) {
            throw new IllegalArgumentException("expected a value");
        }
        if (type == String.class) {
            return text;
        }
        if (type == Path.class) {
            return existingFile(scalar);
        }
        if (type == ProgramName.class) {
            return ProgramName.of(text, scalar.origin().folder());
        }
        if (type == boolean.class) {
            return truth(text);
        }
        if (type == Distribution.class) {
            return new Distribution.Fixed(
                    number(text, double.class, setting.unit(), setting.range()).doubleValue());
        }
        return type.isEnum() ? constant(text, type) : number(text, type, setting.unit(), setting.range());
    }

    public static Path existingFile(Tree.Scalar name) {
        try {
            Path file =
                    name.origin().folder().resolve(name.text()).toAbsolutePath().normalize();
            Path withSlashes = name.origin()
                    .folder()
                    .resolve(name.text().replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
            return Stream.of(file, withSlashes)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no such file: " + file));
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    Typed.quote(name.text()) + " is not a file name here: " + e.getReason(), e);
        }
    }

    private static boolean truth(String text) {
        return switch (Typed.essence(text)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("expected true or false, found " + Typed.quote(text));
        };
    }

    private static Object constant(String text, Class<?> type) {
        List<Object> constants = List.of((Object[]) type.getEnumConstants());
        return constants.stream()
                .filter(constant -> Typed.essence(Key.spelling(constant)).equals(Typed.essence(text)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("expected one of "
                        + constants.stream().map(Key::spelling).collect(Collectors.joining(", ")) + "; found "
                        + Typed.quote(text)));
    }

    static Number number(String text, Class<?> type, Unit unit, Range range) {
        if (type == long.class && unit == Unit.NONE && range == Range.ANY && text.matches("-?\\d{1,19}")) {
            return Long.valueOf(text); // A seed may have more digits than a double holds.
        }
        double parsed = Quantities.parse(text, unit);
        double value = unit == Unit.NANOSECOND ? Math.rint(parsed) : parsed;
        requireRange(value, range, text);
        if (Math.abs(value) > (type == int.class ? Integer.MAX_VALUE : LARGEST)) {
            throw new IllegalArgumentException(Typed.quote(text) + " is too large");
        }
        if (type == double.class) {
            return value;
        }
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException("expected a whole number, found " + Typed.quote(text));
        }
        if (type == int.class) {
            return (int) value;
        }
        return (long) value;
    }

    private static void requireRange(double value, Range range, String text) {
        String expected = switch (range) {
            case ANY -> "";
            case POSITIVE -> value > 0 ? "" : "more than 0";
            case NOT_NEGATIVE -> value >= 0 ? "" : "0 or more";
            case FRACTION -> value >= 0 && value <= 1 ? "" : "0 to 1";
        };
        if (!expected.isEmpty()) {
            throw new IllegalArgumentException("expected " + expected + ", found " + Typed.quote(text));
        }
    }
}
