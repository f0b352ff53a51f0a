package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * shadowing.csv, the one table beside the runs that a report reads and cannot make.
 *
 * @param file empty if the study has none that can be trusted
 * @param note why it cannot be
 */
public record StoredShadowing(Optional<Path> file, Optional<String> note) {
    /** The only check of a table that has no checksum on record. */
    private static final int LEAST_LINES = 63;

    static StoredShadowing of(StudyFolder folder) throws IOException {
        Path file = folder.root().resolve(StudyFolder.SHADOWING);
        var written = new WrittenFiles(folder);
        boolean exists = written.mayHaveWritten(StudyFolder.SHADOWING) && Files.isRegularFile(file);
        Optional<String> fault = written.fault(StudyFolder.SHADOWING);
        if (exists && fault.isEmpty() && wholeLines(file) < LEAST_LINES) {
            fault = Optional.of("is cut");
        }
        return new StoredShadowing(
                exists && fault.isEmpty() ? Optional.of(file) : Optional.empty(),
                fault.map(what -> StudyFolder.SHADOWING + " " + what
                        + ", so its figure is left out. 'roadwave run' writes it again."));
    }

    private static long wholeLines(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1)
                .chars()
                .filter(c -> c == '\n')
                .count();
    }
}
