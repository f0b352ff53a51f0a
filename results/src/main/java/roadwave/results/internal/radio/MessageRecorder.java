package roadwave.results.internal.radio;

import java.util.Map;
import java.util.TreeMap;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Failure;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** The metrics that applications report, and how many of their messages failed. */
public final class MessageRecorder implements NetworkListener, Recorder {
    private final Scheduler scheduler;
    private final Window window;
    private final Map<String, Observations> byName = new TreeMap<>();
    private long dropped;
    private long unacknowledged;

    public MessageRecorder(Scheduler scheduler, Window window) {
        this.scheduler = scheduler;
        this.window = window;
    }

    @Override
    public void observed(Vehicle node, String name, double value) {
        if (scheduler.nowNs() >= window.fromNs()) {
            byName.computeIfAbsent(name, unused -> new Observations()).add(value);
        }
    }

    @Override
    public void messageFailed(Vehicle sender, Failure failure) {
        if (scheduler.nowNs() >= window.fromNs()) {
            dropped += failure == Failure.UNACKNOWLEDGED ? 0 : 1;
            unacknowledged += failure == Failure.UNACKNOWLEDGED ? 1 : 0;
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        summary.put("messages_dropped", (double) dropped);
        summary.put("messages_unacknowledged", (double) unacknowledged);
        byName.forEach((name, samples) -> samples.summarise("app." + name, summary));
    }
}
