package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.OptionalInt;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.RunFolder;
import roadwave.results.internal.study.Version;

/**
 * A run that lies in a study's folder.
 *
 * @param number empty for a spare one
 * @param version empty if its summary is lost
 */
record FoundRun(RunFolder folder, OptionalInt number, Identity identity, Optional<Version> version) {
    boolean hasWholeScenario() {
        try {
            return folder.hasWholeScenario();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
