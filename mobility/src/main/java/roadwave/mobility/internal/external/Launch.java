package roadwave.mobility.internal.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How a controller's process is started. It works in the folder of {@code file}.
 *
 * @param advice what to do if it cannot be started
 */
public record Launch(Path file, List<String> command, Map<String, String> environment, String advice) {}
