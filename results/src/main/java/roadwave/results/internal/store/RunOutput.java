package roadwave.results.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a run's tables go. */
public interface RunOutput {
    /** Opens a file of the run by its plain name. The caller closes it. */
    Writer open(String fileName) throws IOException;

    /** Starts a CSV file with its header. The caller closes it. */
    default CsvWriter table(String fileName, String... columns) {
        try {
            return new CsvWriter(open(fileName), List.of(columns));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** False if tables are thrown away, so that a recorder which only writes one need not run. */
    default boolean keepsTables() {
        return true;
    }

    /** For the files that another program writes; empty where the run has no folder. */
    default Optional<Path> folder() {
        return Optional.empty();
    }

    /** False if other runs of the same study may be made before, after or beside this one. */
    default boolean isOnlyRun() {
        return true;
    }

    static RunOutput into(Path folder, boolean isOnlyRun) {
        return new RunOutput() {
            @Override
            public Writer open(String fileName) throws IOException {
                return Files.newBufferedWriter(folder.resolve(fileName));
            }

            @Override
            public Optional<Path> folder() {
                return Optional.of(folder);
            }

            @Override
            public boolean isOnlyRun() {
                return isOnlyRun;
            }
        };
    }

    /** For a run on its own. The files that SUMO is asked for go where they were named. */
    static RunOutput discarded() {
        return discarded(true);
    }

    /** Among other runs, SUMO's files are thrown away too. */
    static RunOutput discarded(boolean isOnlyRun) {
        return new RunOutput() {
            @Override
            public boolean isOnlyRun() {
                return isOnlyRun;
            }

            @Override
            public Writer open(String fileName) {
                return Writer.nullWriter();
            }

            @Override
            public boolean keepsTables() {
                return false;
            }
        };
    }
}
