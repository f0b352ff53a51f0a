package roadwave.input.internal;

import java.io.File;
import java.nio.file.Path;

/** A bare name that is looked for on the PATH, or else an absolute path. To scenarios it is a single value. */
public record ProgramName(String text) {
    /** Links are not followed, since a virtual environment's Python is one. */
    public static ProgramName of(String typed, Path folder) {
        return new ProgramName(
                typed.contains("/") || typed.contains(File.separator)
                        ? folder.resolve(typed).toAbsolutePath().normalize().toString()
                        : typed);
    }
}
