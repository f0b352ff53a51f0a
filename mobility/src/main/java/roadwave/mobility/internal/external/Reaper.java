package roadwave.mobility.internal.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import roadwave.input.internal.text.Resources;

/**
 * A small process that kills the controllers when Roadwave is gone. After SIGKILL no code of ours runs, and a
 * controller that is stuck never sees its input end. The reaper reads process ids until its own input does.
 */
final class Reaper {
    private final Process process;

    /** Its class path may hold no other module, so {@link #main} must need none. */
    Reaper() throws IOException {
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-Xint",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        Resources.home(Reaper.class).toString(),
                        Reaper.class.getName())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
    }

    public static void main(String[] arguments) throws IOException {
        // Ctrl-C reaches this process too, and must not end it before its work.
        var done = new CompletableFuture<Boolean>();
        Runtime.getRuntime().addShutdownHook(new Thread(done::join));
        var watched = new ArrayList<ProcessHandle>();
        try (var ids = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String id = ids.readLine(); id != null; id = ids.readLine()) {
                watched.removeIf(each -> !each.isAlive());
                ProcessHandle.of(Long.parseLong(id)).ifPresent(watched::add);
            }
        } finally {
            watched.forEach(Reaper::kill);
            done.complete(true);
        }
    }

    /** With its descendants. A handle knows when its process started, so a reused id is safe. */
    static void kill(ProcessHandle process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Returns false if the reaper is gone. */
    boolean watch(long pid) {
        try {
            process.getOutputStream().write((pid + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    void dismiss() {
        process.destroyForcibly().onExit().join();
    }
}
