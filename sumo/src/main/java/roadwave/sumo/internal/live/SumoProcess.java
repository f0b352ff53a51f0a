package roadwave.sumo.internal.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.Time;
import roadwave.input.internal.text.Lines;
import roadwave.sumo.internal.traci.Traci;

/** A running SUMO and the connection to it. Closing it, or the end of this program, ends SUMO. */
final class SumoProcess implements AutoCloseable {
    private static final int STARTS = 3;
    private static final int PATIENCE_S = 600;
    private static final int POLL_MS = 20;
    private static final int LINES_QUOTED = 15;

    private final String outputPrefix;
    private final Path log;
    private final Process process;
    private final Thread reaper;
    private final Socket socket;

    private SumoProcess(SumoSetup setup, long seed, String outputPrefix) throws IOException {
        int port;
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        this.outputPrefix = outputPrefix;
        log = Files.createTempFile("roadwave-sumo", ".log");
        try {
            process = new ProcessBuilder(setup.command(seed, port, outputPrefix))
                    .directory(setup.settings().folder().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            Files.delete(log);
            throw new ModelFailure("SUMO could not be started: " + e.getMessage()
                    + ". Install it (Debian: apt install sumo), or set sumo.binary or SUMO_HOME");
        }
        reaper = new Thread(this::kill);
        Runtime.getRuntime().addShutdownHook(reaper);
        socket = connect(port);
    }

    /** One at a time, so that two runs cannot pick the same free port. Another program still can, hence the retries. */
    static synchronized SumoProcess start(SumoSetup setup, long seed, String outputPrefix) {
        for (int start = 1; ; start++) {
            try {
                return new SumoProcess(setup, seed, outputPrefix);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (ModelFailure e) {
                if (start == STARTS || !String.valueOf(e.getMessage()).contains("already in use")) {
                    throw e;
                }
            }
        }
    }

    Traci connect(Function<IOException, RuntimeException> failure) {
        try {
            return new Traci(socket.getInputStream(), socket.getOutputStream(), failure);
        } catch (IOException e) {
            throw failure.apply(e);
        }
    }

    /** Says what went wrong, with SUMO's own last words. */
    ModelFailure failure(String what) {
        String status = hasEnded(2) ? " (exit status " + process.exitValue() + ")" : "";
        var last = new ArrayDeque<String>();
        try (var lines = new Lines(log)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                last.addLast("\n  " + line.replace(outputPrefix, ""));
                if (last.size() > LINES_QUOTED) {
                    last.removeFirst();
                }
            }
        }
        return new ModelFailure("SUMO " + what + status
                + (last.isEmpty() ? ", and printed nothing" : ". It said:" + String.join("", last)));
    }

    /** Waits until SUMO, which has been told to close, has finished its files. Returns that of what it printed. */
    Path awaitEnd() {
        if (!hasEnded(PATIENCE_S) || process.exitValue() != 0) {
            throw failure("did not finish");
        }
        return log;
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            release();
        }
    }

    private Socket connect(int port) {
        for (int poll = 0; poll < PATIENCE_S * 1000 / POLL_MS && process.isAlive(); poll++) {
            Optional<Socket> connected = tryToConnect(port);
            if (connected.isPresent()) {
                return connected.get();
            }
            LockSupport.parkNanos(POLL_MS * Time.MILLISECOND_NS);
        }
        ModelFailure failure = failure("did not start");
        release();
        throw failure;
    }

    private static Optional<Socket> tryToConnect(int port) {
        try {
            var attempt = new Socket(InetAddress.getLoopbackAddress(), port);
            // While nobody listens, the system can hand out that very port and join the socket to itself.
            if (attempt.getLocalPort() == port) {
                attempt.setSoLinger(true, 0);
                attempt.close();
                return Optional.empty();
            }
            attempt.setTcpNoDelay(true);
            attempt.setSoTimeout(PATIENCE_S * 1000);
            return Optional.of(attempt);
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }

    private boolean hasEnded(int waitS) {
        try {
            return process.waitFor(waitS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void release() {
        kill();
        try {
            Runtime.getRuntime().removeShutdownHook(reaper);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook has done the same work.
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        hasEnded(10);
        log.toFile().delete();
    }
}
