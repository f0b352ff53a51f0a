package roadwave.scenarios;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** Programs that the README's test command does not ask for. */
final class Installed {
    private Installed() {}

    /** Skips the test without the program, except in the validation profile. */
    static void assume(String program) {
        assumeTrue(
                Boolean.getBoolean("roadwave.validation")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> new File(folder, program).canExecute()),
                program + " is not installed");
    }
}
