package roadwave.results.internal.radio;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.GeoPacket;
import roadwave.facilities.internal.NetworkListener;
import roadwave.facilities.internal.Warning;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * Who was warned of each event, and how soon. Only those in the area when it was detected have a latency: for one who
 * drives in later, the time since then says little about the radio.
 */
public final class WarningRecorder implements NetworkListener, FleetListener, Recorder {
    private final Scheduler scheduler;
    private final Window window;
    private final NetworkListener metrics;
    private final Consumer<String> notes;
    private final Map<Warning.Kind, Set<Vehicle>> listening = new HashMap<>();

    /** A warning is forgotten with its last DENM. */
    private final Map<Warning, Reach> reaches = new WeakHashMap<>();

    private final Map<String, Tally> tallies = new TreeMap<>();

    /** The first DENMs of multi-hop warnings, while they may be under way. */
    private final Map<Warning, GeoPacket> spreading = new LinkedHashMap<>();

    private record Reach(Set<Vehicle> inArea, Set<Vehicle> warned) {}

    private static final class Tally {
        long inArea;
        long warned;
    }

    /** {@code metrics} takes the samples, as it does an application's own. */
    public WarningRecorder(Scheduler scheduler, Window window, NetworkListener metrics, Consumer<String> notes) {
        this.notes = notes;
        this.scheduler = scheduler;
        this.window = window;
        this.metrics = metrics;
    }

    @Override
    public void listensFor(Warning.Kind kind, Vehicle node) {
        listening.computeIfAbsent(kind, unused -> new HashSet<>()).add(node);
    }

    @Override
    public void leaving(Vehicle vehicle) {
        listening.values().forEach(nodes -> nodes.remove(vehicle));
    }

    @Override
    public void warningRaised(Warning warning) {
        long nowNs = scheduler.nowNs();
        if (nowNs >= window.fromNs()) {
            Set<Vehicle> inArea = listening.getOrDefault(warning.kind(), Set.of()).stream()
                    .filter(node -> !node.id().equals(warning.origin().id())
                            && warning.kind().covers(warning.origin(), node.state(nowNs)))
                    .collect(Collectors.toSet());
            if (reaches.putIfAbsent(warning, new Reach(inArea, new HashSet<>())) == null) {
                tally(warning).inArea += inArea.size();
            }
        }
    }

    @Override
    public void warningHeard(Warning warning, Vehicle node) {
        Reach reach = reaches.get(warning);
        if (reach != null && reach.warned().add(node)) {
            boolean wasInArea = reach.inArea().contains(node);
            tally(warning).warned += wasInArea ? 1 : 0;
            metrics.observed(
                    node,
                    warning.kind().name() + (wasInArea ? "_latency_s" : "_warned_later_s"),
                    Time.toSeconds(scheduler.nowNs()) - warning.origin().timeS());
        }
    }

    @Override
    public void warningForwarded(Warning warning, GeoPacket first) {
        spreading.values().removeIf(packet -> packet.isOver(scheduler.nowNs()));
        spreading.put(warning, first);
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        spreading.forEach(this::leaveOutIfCutOff);
        tallies.forEach((name, tally) -> {
            summary.put("app." + name + "_in_area.count", (double) tally.inArea);
            summary.put("app." + name + "_in_area.warned_share", (double) tally.warned / tally.inArea);
        });
    }

    private void leaveOutIfCutOff(Warning warning, GeoPacket first) {
        Reach reach = reaches.get(warning);
        if (reach != null && first.isUnderWay(window.toNs()) && !reach.warned().containsAll(reach.inArea())) {
            tally(warning).inArea -= reach.inArea().size();
            tally(warning).warned -=
                    reach.warned().stream().filter(reach.inArea()::contains).count();
            String metric = "app." + warning.kind().name();
            notes.accept("the run ended while a warning's first DENM was being forwarded: " + metric
                    + "_in_area leaves that warning out, and " + metric
                    + "_latency_s has only those whom it had reached");
        }
    }

    private Tally tally(Warning warning) {
        return tallies.computeIfAbsent(warning.kind().name(), unused -> new Tally());
    }
}
