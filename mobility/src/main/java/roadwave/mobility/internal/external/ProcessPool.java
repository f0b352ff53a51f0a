package roadwave.mobility.internal.external;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.Time;
import roadwave.input.internal.SharedResources;

/**
 * A study's processes, which runs borrow in turn. They end when the study or Java does, or when no run has wanted one
 * for a while.
 */
final class ProcessPool implements SharedResources.Resource {
    private static final long LONGEST_IDLE_NS = 30 * Time.SECOND_NS;

    private final Map<ExternalController, Probe> probes = new ConcurrentHashMap<>();
    private final Set<ControllerProcess> busy = new HashSet<>();
    private final Map<ControllerProcess, Long> idleSinceNs = new LinkedHashMap<>();
    private final Thread atExit = new Thread(this::exit);
    private @Nullable Reaper reaper;
    private boolean isExiting;

    static ProcessPool of(ExternalController controller) {
        return controller.settings().arguments().shared().get(ProcessPool.class, ProcessPool::new);
    }

    Probe probe(ExternalController controller) {
        return probes.computeIfAbsent(controller, Probe::new);
    }

    synchronized ControllerProcess borrow(Launch launch) {
        holdWhileExiting();
        ControllerProcess process = idleSinceNs.keySet().stream()
                .filter(idle -> idle.launch().equals(launch) && idle.isReady())
                .findFirst()
                .orElseGet(() -> start(launch));
        idleSinceNs.remove(process);
        busy.add(process);
        return process;
    }

    /** A process that has failed, or still owes answers, serves no other run. */
    void handBack(ControllerProcess process, boolean isSound) {
        if (!isSound) {
            process.kill();
        }
        synchronized (this) {
            holdWhileExiting();
            busy.remove(process);
            if (isSound) {
                idleSinceNs.put(process, System.nanoTime());
            }
        }
    }

    @Override
    public synchronized void release() {
        dismissIdleFor(0);
    }

    private ControllerProcess start(Launch launch) {
        Reaper watching = reaper == null ? open() : reaper;
        var process = new ControllerProcess(launch);
        if (!watching.watch(process.pid())) {
            process.kill();
            throw process.failure("cannot be started, since the process that watches over controllers has ended");
        }
        return process;
    }

    private Reaper open() {
        Reaper opened;
        try {
            opened = new Reaper();
        } catch (IOException e) {
            throw new ModelFailure("cannot start the process that watches over controllers: " + e.getMessage());
        }
        reaper = opened;
        Runtime.getRuntime().addShutdownHook(atExit);
        ControllerProcess.inBackground(() -> {
            while (tidy(opened)) {
                LockSupport.parkNanos(LONGEST_IDLE_NS / 10);
            }
        });
        return opened;
    }

    /** Returns whether there is still something to look after. */
    private synchronized boolean tidy(Reaper own) {
        dismissIdleFor(LONGEST_IDLE_NS);
        return own.equals(reaper);
    }

    private void dismissIdleFor(long leastNs) {
        List<ControllerProcess> unwanted = new ArrayList<>(idleSinceNs.keySet());
        unwanted.removeIf(idle -> System.nanoTime() - idleSinceNs.getOrDefault(idle, 0L) < leastNs);
        unwanted.forEach(idleSinceNs::remove);
        ControllerProcess.dismiss(unwanted);
        if (reaper != null && busy.isEmpty() && idleSinceNs.isEmpty()) {
            reaper.dismiss();
            reaper = null;
            try {
                Runtime.getRuntime().removeShutdownHook(atExit);
            } catch (IllegalStateException alreadyShuttingDown) {
                isExiting = true;
            }
        }
    }

    private synchronized void exit() {
        isExiting = true;
        busy.forEach(ControllerProcess::kill);
        busy.clear();
        release();
    }

    /** Runs that lose their process to Ctrl-C have not failed, and must neither say so nor start another. */
    private void holdWhileExiting() {
        try {
            while (isExiting) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
