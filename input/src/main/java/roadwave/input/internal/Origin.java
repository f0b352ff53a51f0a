package roadwave.input.internal;

import java.nio.file.Path;
import roadwave.input.InputException;

/**
 * Where a value was typed.
 *
 * @param place for messages: a file and line, or a command-line option
 * @param folder what file names in the value are relative to
 */
public record Origin(String place, Path folder) {
    public InputException error(String key, String problem) {
        return new InputException(place + ": " + (key.isEmpty() ? "" : key + ": ") + problem);
    }
}
