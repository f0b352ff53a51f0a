package roadwave.sumo.internal.live;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a run's SUMO outputs go.
 *
 * @param runFolder without one, each output goes where it is named
 * @param isOnlyRun whether the study has no other run, which would name the same files
 */
public record Destination(Optional<Path> runFolder, boolean isOnlyRun) {}
