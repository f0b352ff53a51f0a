package roadwave.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** Shell scripts that stand in for programs, and record their calls. */
record MockCommands(Path folder) {
    void add(String name, String body) throws IOException {
        Path script = Files.createDirectories(folder).resolve(name);
        Files.writeString(script, "#!/bin/sh\nprintf '%s\\n' \"$*\" >>\"$0.calls\"\n" + body + "\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    List<String> calls(String name) throws IOException {
        Path calls = folder.resolve(name + ".calls");
        return Files.exists(calls) ? Files.readAllLines(calls) : List.of();
    }

    ProcessBuilder process(List<String> command, Map<String, String> variables) {
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
        builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        builder.environment().putAll(variables);
        return builder;
    }
}
