package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.GeoPacket;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * Follows each GeoBroadcast that is sent after the warm-up to the radios that were then in its area. A packet is booked
 * once it is over, so that one which the end of the run cuts off does not pass for one that failed. Later ones are left out with
 * it, or else only those that were dropped or fast would count.
 */
public final class GeoRecorder implements NetworkListener, FleetListener, Recorder {
    private final Scheduler scheduler;
    private final Window window;
    private final double binWidthM;
    private final RunOutput output;
    private final Consumer<String> noted;

    /** In order of entry, which fixes the order of sums. */
    private final Set<Vehicle> radios = new LinkedHashSet<>();

    private final Map<GeoPacket, Spread> open = new LinkedHashMap<>();
    private final Map<String, GeoTally> tallies = new TreeMap<>();
    private @Nullable CsvWriter packets;

    private record Arrival(double distanceM, double latencyS, int hops) {}

    private static final class Spread {
        final Map<Vehicle, Double> distancesM = new LinkedHashMap<>();
        final List<Arrival> arrivals = new ArrayList<>();
        int copies;
    }

    public GeoRecorder(
            Scheduler scheduler, Window window, MetricsSettings metrics, RunOutput output, Consumer<String> noted) {
        this.noted = noted;
        this.scheduler = scheduler;
        this.window = window;
        this.binWidthM = metrics.binWidthM();
        this.output = output;
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            radios.add(vehicle);
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        radios.remove(vehicle);
    }

    @Override
    public void geoSent(GeoPacket packet) {
        long nowNs = scheduler.nowNs();
        if (nowNs < window.fromNs()) {
            return;
        }
        bookOldestWhile(oldest -> oldest.isOver(nowNs));
        var spread = new Spread();
        Vehicle source = packet.source();
        for (Vehicle radio : radios) {
            if (!radio.equals(source) && packet.covers(radio, nowNs)) {
                spread.distancesM.put(
                        radio,
                        StrictMath.hypot(radio.xM(nowNs) - source.xM(nowNs), radio.yM(nowNs) - source.yM(nowNs)));
            }
        }
        open.put(packet, spread);
    }

    @Override
    public void geoCopySent(GeoPacket packet) {
        Spread spread = open.get(packet);
        if (spread != null) {
            spread.copies++;
        }
    }

    @Override
    public void geoArrived(GeoPacket packet, Vehicle node, int hops) {
        Spread spread = open.get(packet);
        if (spread != null && spread.distancesM.containsKey(node)) {
            spread.arrivals.add(new Arrival(
                    spread.distancesM.get(node), Time.toSeconds(scheduler.nowNs() - packet.sentNs()), hops));
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput sameOutput) {
        bookOldestWhile(any -> true);
        if (!tallies.isEmpty()) {
            try (CsvWriter table = GeoTally.openTable(output)) {
                tallies.forEach((name, tally) -> {
                    tally.summarise("geo." + name + ".", summary);
                    tally.write(name, table);
                    if (tally.leavesOutMany()) {
                        noted.accept(
                                "geo." + name
                                        + " leaves out many packets, from the first that was still under way when the run ended; where queues grow, its latency and share are those of the start");
                    }
                });
            }
        }
    }

    @Override
    public void close() {
        if (packets != null) {
            packets.close();
        }
    }

    private void bookOldestWhile(Predicate<GeoPacket> isDue) {
        var oldestFirst = open.entrySet().iterator();
        while (oldestFirst.hasNext()) {
            Map.Entry<GeoPacket, Spread> oldest = oldestFirst.next();
            if (!isDue.test(oldest.getKey())) {
                return;
            }
            book(oldest.getKey(), oldest.getValue());
            oldestFirst.remove();
        }
    }

    private void book(GeoPacket packet, Spread spread) {
        GeoTally tally = tallies.computeIfAbsent(packet.name(), unused -> new GeoTally(binWidthM));
        boolean isFinished = !packet.isUnderWay(window.toNs());
        if (isFinished && !tally.hasUnfinished()) {
            tally.addPacket(spread.copies);
            spread.distancesM.values().forEach(tally::addInArea);
            spread.arrivals.forEach(
                    arrival -> tally.addReached(arrival.distanceM(), arrival.latencyS(), arrival.hops()));
        } else {
            tally.addUnfinished();
        }
        if (packets == null) {
            packets = output.table(
                    "geo-packets.csv",
                    "time_s",
                    "name",
                    "source",
                    "in_area",
                    "reached",
                    "latency_max_s",
                    "hops_max",
                    "copies",
                    "finished");
        }
        packets.seconds(packet.sentNs())
                .text(packet.name())
                .text(packet.source().id())
                .count(spread.distancesM.size())
                .count(spread.arrivals.size())
                .number(
                        spread.arrivals.stream()
                                .mapToDouble(Arrival::latencyS)
                                .max()
                                .orElse(Double.NaN),
                        9)
                .number(spread.arrivals.stream()
                        .mapToDouble(Arrival::hops)
                        .max()
                        .orElse(Double.NaN))
                .count(spread.copies)
                .count(isFinished ? 1 : 0)
                .endRow();
    }
}
