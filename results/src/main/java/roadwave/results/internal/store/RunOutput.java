package roadwave.results.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

    static RunOutput into(Path folder) {
        return fileName -> Files.newBufferedWriter(folder.resolve(fileName));
    }

    static RunOutput discarded() {
        return fileName -> Writer.nullWriter();
    }
}
