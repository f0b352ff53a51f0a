package roadwave.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import roadwave.scenarios.internal.study.Product;

/** Parses the command line, and turns failures into messages and exit statuses. */
@Command(
        name = "roadwave",
        description = "Simulates vehicular networks, with geometric line of sight and correlated shadowing.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            InitCommand.class,
            ReportCommand.class,
            RemakeCommand.class,
            ExportCommand.class,
            FitCommand.class,
            MeasureCommand.class,
            SoundCommand.class,
            AnalyseCommand.class,
            LocateCommand.class,
            SchemaCommand.class
        })
public final class Main {
    private Main() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"roadwave " + Product.version().release()};
        }
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // The PDF library would otherwise start Java's logging, which takes longer than a figure.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        var command = new CommandLine(new Main()).setOut(out).setErr(err).setExpandAtFiles(false);
        command.setExecutionExceptionHandler((failure, subcommand, parsed) -> Failures.report("", failure, err));
        command.setParameterExceptionHandler((failure, typed) -> {
            err.println("error: " + failure.getMessage());
            if (!CommandLine.UnmatchedArgumentException.printSuggestions(failure, err)) {
                failure.getCommandLine().usage(err);
            }
            return Failures.BAD_INPUT;
        });
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | AssertionError e) {
            return Failures.report("", e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
