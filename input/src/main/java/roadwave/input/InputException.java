package roadwave.input;

import java.nio.file.Path;

/** Input that the user must mend. The message is complete: it is shown without a stack trace, with exit status 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A problem at a line of a file, counted from 1. */
    public InputException(Path file, long line, String problem) {
        super(file + ":" + line + ": " + problem);
    }
}
