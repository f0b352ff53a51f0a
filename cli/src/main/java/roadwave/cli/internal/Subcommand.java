package roadwave.cli.internal;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;

/** A subcommand, which returns its exit status. Results go to {@link #out}; progress and errors to {@link #err}. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** An option's value, which must be positive unless it is a level. */
    static OptionalDouble quantity(String option, @Nullable String text, Unit unit) {
        try {
            OptionalDouble value =
                    text == null ? OptionalDouble.empty() : OptionalDouble.of(Quantities.parse(text, unit));
            if (unit != Unit.DBM && value.orElse(1) <= 0) {
                throw new NumberFormatException("expected more than 0");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
