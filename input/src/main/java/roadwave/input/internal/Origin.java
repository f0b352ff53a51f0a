package roadwave.input.internal;

import java.nio.file.Path;
import roadwave.input.InputException;

/**
 * Where a value was typed.
 *
 * @param source a file, or a command-line option
 * @param line from 1; 0 in a source without lines
 * @param folder what file names in the value are relative to
 */
public record Origin(String source, int line, Path folder) {
    public Origin(String source, Path folder) {
        this(source, 0, folder);
    }

    /** For messages. */
    String place() {
        return line == 0 ? source : source + ":" + line;
    }

    public InputException error(String key, String problem) {
        return new InputException(place() + ": " + (key.isEmpty() ? "" : key + ": ") + problem);
    }
}
