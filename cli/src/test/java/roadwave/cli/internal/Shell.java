package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The outcome of a command. */
record Shell(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("roadwave.root"));

    /** Runs {@code roadwave} in this process. */
    static Shell roadwave(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Shell(status, out.toString(), err.toString());
    }

    /** The words that start {@code roadwave} as a process of its own. */
    static List<String> command(String javaOption, Object... arguments) {
        return Stream.concat(
                        Stream.of(
                                System.getProperty("java.home") + File.separator + "bin" + File.separator + "java",
                                javaOption,
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Arrays.stream(arguments).map(Object::toString))
                .toList();
    }

    /** Skips the test without Python, except in the validation profile. */
    static void assumePython() {
        assumeTrue(
                Boolean.getBoolean("roadwave.validation")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> new File(folder, "python3").canExecute()),
                "Python is not installed");
    }

    static Shell execute(ProcessBuilder builder) throws IOException {
        Path err = Files.createTempFile("roadwave", ".err");
        try {
            Process process = builder.redirectError(err.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Shell(
                    process.onExit().join().exitValue(),
                    out,
                    new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
        } finally {
            Files.delete(err);
        }
    }

    Shell succeeded() {
        assertThat(status).as(err + out).isZero();
        return this;
    }
}
