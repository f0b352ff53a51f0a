package roadwave.wideband.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import roadwave.input.InputException;

/** The wording of what is wrong with a file. */
record Refusals(Path file) {
    InputException of(String problem) {
        return new InputException(file + ": " + problem);
    }

    InputException of(String array, String found, String expected) {
        return of(array + " " + found + "; expected " + expected);
    }

    InputException damaged(String what, IOException cause) {
        return new InputException(
                file + ": " + what + " is cut short or corrupt (" + cause.getMessage()
                        + "); copy or save the file again",
                cause);
    }

    InputException overclaimed(String array, List<Long> shape) {
        return of(array + " claims to be " + StoredArray.describe(shape)
                + ", which is not what the file holds; it is cut short or corrupt");
    }

    void requireRoom(Path folder, double bytes) throws IOException {
        long freeBytes = Files.getFileStore(folder).getUsableSpace();
        if (bytes > freeBytes) {
            throw of(String.format(
                    Locale.ROOT,
                    "H needs %.0f MB in %s, where the disk has room for %.0f MB",
                    bytes / 1e6,
                    folder,
                    freeBytes / 1e6));
        }
    }
}
