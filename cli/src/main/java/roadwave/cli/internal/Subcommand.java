package roadwave.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.study.FolderLock;

/** A subcommand, which returns its exit status. Results go to {@link #out}; progress and errors to {@link #err}. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Something that writes files. */
    interface Writing {
        void run() throws IOException;
    }

    /** Writes other results than a study's, with the folder to itself. */
    void inOwnFolder(StudyFolder target, Writing writing) throws IOException {
        if (Files.exists(target.runs()) || Files.exists(target.root().resolve("study.json"))) {
            throw new InputException(
                    target.root() + ": holds a study, whose report this would replace. Choose another --out");
        }
        target.requireUsable();
        holding(target, writing);
    }

    /** Locks and tidies the folder first, and then says what was replaced in it. */
    void holding(StudyFolder target, Writing writing) throws IOException {
        try (var unused = new FolderLock(target.root(), Optional.empty())) {
            target.sweep();
            writing.run();
        } finally {
            target.keeper().account(err()::println, note -> err().println("note: " + note));
        }
    }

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
