package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;
import roadwave.input.internal.text.Lines;
import roadwave.input.internal.text.Omissions;
import roadwave.input.internal.text.Typed;

/** The commands of an ns-2 movement file, in the order written. */
final class Ns2Commands implements AutoCloseable {
    static final long UNTIMED = Long.MIN_VALUE;
    private static final Pattern COMMAND = Pattern.compile(
            "(?i)(?:\\$ns_\\s+at\\s+(?<time>\\S+)\\s+\"\\s*)?\\$node_\\((?<node>[^)]+)\\)\\s+(?:set\\s+(?<axis>[XYZ])_\\s+(?<value>[^\\s\";]+)|setdest\\s+(?<x>\\S+)\\s+(?<y>\\S+)\\s+(?<speed>[^\\s\";]+))\\s*+(?<quote>\")?[\\s;]*+(?:#.*)?");
    private static final double FARTHEST_M = 1e9;

    final Omissions omissions = new Omissions();
    private final Lines lines;

    /** A {@code setdest}, or a {@code set} of one coordinate, which leaves the other numbers NaN. */
    record Command(long timeNs, String node, double xM, double yM, double speedMps) {
        boolean isSetdest() {
            return !Double.isNaN(speedMps);
        }
    }

    Ns2Commands(Path file) {
        lines = new Lines(file);
    }

    /** Null after the last. */
    @Nullable
    Command next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = Typed.clean(line.replace("\u001A", ""));
            if (!text.isEmpty() && !text.startsWith("#") && !text.contains("$god_")) {
                Matcher parts = COMMAND.matcher(text);
                if (!parts.matches() || (parts.group("time") == null) != (parts.group("quote") == null)) {
                    throw error("expected an ns-2 'set' or 'setdest' command, found " + Typed.quote(text)
                            + "; is the file cut off?");
                }
                if (!"Z".equalsIgnoreCase(parts.group("axis"))) {
                    return command(parts);
                }
                if (number(parts.group("value")) != 0) {
                    omissions.add("height(s) in 'set Z_'", lines.number());
                }
            }
        }
        return null;
    }

    InputException error(String problem) {
        return lines.error(problem);
    }

    @Override
    public void close() {
        lines.close();
    }

    private Command command(Matcher parts) {
        long timeNs = parts.group("time") == null ? UNTIMED : TraceTime.parseNs(parts.group("time"), this::error);
        String node = parts.group("node");
        if (parts.group("axis") == null) {
            if (number(parts.group("speed")) < 0) {
                throw error("expected a speed of 0 or more");
            }
            return new Command(
                    timeNs == UNTIMED ? 0 : timeNs,
                    node,
                    number(parts.group("x")),
                    number(parts.group("y")),
                    number(parts.group("speed")));
        }
        double valueM = number(parts.group("value"));
        return parts.group("axis").equalsIgnoreCase("X")
                ? new Command(timeNs, node, valueM, Double.NaN, Double.NaN)
                : new Command(timeNs, node, Double.NaN, valueM, Double.NaN);
    }

    private double number(String text) {
        try {
            double value = Typed.number(text, true);
            if (Math.abs(value) > FARTHEST_M) {
                throw new NumberFormatException(Typed.quote(text) + " is too large");
            }
            return value;
        } catch (NumberFormatException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }
}
