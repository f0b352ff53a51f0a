package roadwave.mobility.internal.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.Time;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;

/** A running controller and its pipes. Whatever the process does, a caller waits no longer than it chooses to. */
final class ControllerProcess {
    private static final String OK = "@ok";
    private static final String ERROR = "@error";
    private static final String CLOSED = "";
    private static final long POLL_MS = 200;
    private static final long GRACE_MS = 2000;

    /** What an empty pipe takes on any system without its reader's help. */
    private static final int PIPE_BYTES = 4096;

    private final Launch launch;
    private final Process process;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

    ControllerProcess(Launch launch) {
        this.launch = launch;
        var builder = new ProcessBuilder(launch.command())
                .directory(Neighbours.folderOf(launch.file()).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(launch.environment());
        try {
            process = builder.start();
        } catch (IOException e) {
            String reason = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new ModelFailure("cannot start " + launch.command().get(0) + ": "
                    + reason.replaceFirst("^error=\\d+, ", "") + ". " + launch.advice());
        }
        inBackground(this::read);
    }

    static void inBackground(Runnable work) {
        var thread = new Thread(work, "external controller");
        thread.setDaemon(true);
        thread.start();
    }

    Launch launch() {
        return launch;
    }

    long pid() {
        return process.pid();
    }

    /** Whether it is alive, and has said nothing that nobody asked for. */
    boolean isReady() {
        return process.isAlive() && answers.isEmpty();
    }

    /** Everything that was sent before must have been answered. */
    void send(String lines) {
        byte[] bytes = lines.getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= PIPE_BYTES) {
            write(bytes);
        } else {
            inBackground(() -> write(bytes));
        }
    }

    /** What follows the next {@code @ok}. */
    String answer(double withinS) {
        long startNs = System.nanoTime();
        try {
            // A child of the process can hold the pipe open, so its end is not the only sign of death.
            boolean wasAlive = true;
            String line = answers.poll(POLL_MS, TimeUnit.MILLISECONDS);
            while (line == null && wasAlive) {
                if (Time.toSeconds(System.nanoTime() - startNs) > withinS) {
                    throw failure("gave no answer within " + Quantities.format(withinS, Unit.SECOND)
                            + "; if it is only slow, raise answerWithin");
                }
                wasAlive = process.isAlive();
                line = answers.poll(POLL_MS, TimeUnit.MILLISECONDS);
            }
            if (line == null || line.equals(CLOSED)) {
                throw failure(hasEnded() ? ending(process.exitValue()) : "closed its standard input or output");
            }
            if (line.startsWith(ERROR)) {
                String problem = line.substring(ERROR.length()).strip();
                throw problem.matches("(?s).+?:\\d+: .*") ? new ModelFailure(problem) : failure(problem);
            }
            return line.substring(OK.length()).strip();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("the wait for its answer was interrupted");
        }
    }

    ModelFailure failure(String problem) {
        return new ModelFailure(launch.file() + ": " + problem);
    }

    /** Ends processes that await a request. They get a moment to write out their own files. */
    static void dismiss(List<ControllerProcess> idle) {
        List<ProcessHandle> children =
                idle.stream().flatMap(each -> each.process.descendants()).toList();
        idle.forEach(ControllerProcess::closeInput);
        idle.forEach(ControllerProcess::hasEnded);
        idle.forEach(ControllerProcess::kill);
        children.forEach(ProcessHandle::destroyForcibly);
    }

    void kill() {
        Reaper.kill(process.toHandle());
        hasEnded();
    }

    private static String ending(int status) {
        return "its process ended with status " + status
                + (status > 128 && status < 160 ? ", as after signal " + (status - 128) : "");
    }

    private boolean hasEnded() {
        try {
            return process.waitFor(GRACE_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            answers.add(CLOSED);
        }
    }

    private void write(byte[] bytes) {
        try {
            process.getOutputStream().write(bytes);
            process.getOutputStream().flush();
        } catch (IOException e) {
            // Its last words may still be on their way, and say more than this.
            hasEnded();
            answers.add(CLOSED);
        }
    }

    /** What is no answer was printed for the user, perhaps with no line break before the answer. */
    private void read() {
        try (var output = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                int start = line.contains(ERROR) ? line.indexOf(ERROR) : line.lastIndexOf(OK);
                if (start != 0) {
                    System.err.println(start < 0 ? line : line.substring(0, start));
                }
                if (start >= 0) {
                    answers.add(line.substring(start));
                }
            }
            answers.add(CLOSED);
        } catch (IOException e) {
            answers.add(CLOSED);
        }
    }
}
