package roadwave.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.Optional;
import roadwave.engine.internal.ModelFailure;
import roadwave.input.InputException;
import roadwave.input.internal.UserCode;

/** Says what went wrong. A stack trace is shown only for a fault in Roadwave itself. */
final class Failures {
    static final int BAD_INPUT = 2;
    static final int OTHER = 1;

    private Failures() {}

    static int status(Throwable failure) {
        return failure instanceof InputException ? BAD_INPUT : OTHER;
    }

    /** Returns the exit status. */
    static int report(String context, Throwable failure, PrintWriter err) {
        Optional<String> message = explain(failure);
        err.println("error: " + context
                + message.orElse("this is a fault in Roadwave; please report it with the scenario"));
        if (message.isEmpty()) {
            failure.printStackTrace(err);
        }
        return status(failure);
    }

    private static Optional<String> explain(Throwable failure) {
        Throwable cause = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
        if (cause instanceof AccessDeniedException denied) {
            return Optional.of(denied.getFile() + ": permission denied");
        }
        if (cause instanceof InputException || cause instanceof ModelFailure || cause instanceof IOException) {
            return Optional.of(String.valueOf(cause.getMessage()));
        }
        if (cause instanceof OutOfMemoryError) {
            return Optional.of(
                    "out of memory. Use fewer --threads, or give Java more, as with ROADWAVE_JAVA_OPTS=-Xmx8g");
        }
        return UserCode.blame(failure);
    }
}
