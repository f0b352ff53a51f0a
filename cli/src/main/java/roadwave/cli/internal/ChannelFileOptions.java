package roadwave.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;
import roadwave.wideband.internal.Source;

/** A channel file, and how to calibrate it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ChannelFileOptions {
    @Parameters(paramLabel = "FILE", description = "A channel file: NumPy's .npz or MATLAB's .mat.")
    private Path file;

    @Option(
            names = "--still",
            paramLabel = "FROM,TO",
            description = "A time in which all stands still, such as 0s,2s. Clock offsets are calibrated on it.")
    private @Nullable String still;

    @Option(
            names = "--still-at",
            paramLabel = "X,Y,Z",
            description = "The vehicle's place then, such as 7m,6m,1.35m; from truth_m by default.")
    private @Nullable String place;

    Source source() {
        if (place != null && still == null) {
            throw new InputException("--still-at: needs --still");
        }
        return new Source(
                file, quantities("--still", still, 2, Unit.SECOND), quantities("--still-at", place, 3, Unit.METRE));
    }

    private static List<Double> quantities(String option, @Nullable String text, int count, Unit unit) {
        List<String> parts = text == null ? List.of() : List.of(text.split(",", -1));
        if (text != null && parts.size() != count) {
            throw new InputException(option + ": expected " + count + " values with commas between them");
        }
        try {
            return parts.stream().map(part -> Quantities.parse(part, unit)).toList();
        } catch (NumberFormatException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
