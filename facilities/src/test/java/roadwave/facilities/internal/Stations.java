package roadwave.facilities.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.Application;
import roadwave.facilities.CongestionControl;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.facilities.internal.station.ApplicationNode;
import roadwave.facilities.internal.station.GeoNetwork;
import roadwave.facilities.internal.station.Network;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.Binder;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;

/** One run of stations on a {@link Bus}, and what they did after the warm-up. */
public final class Stations implements NetworkListener {
    private final Scheduler scheduler = new Scheduler();
    private final long warmupNs;
    private final List<Cam> cams = new ArrayList<>();
    private final List<Double> offersS = new ArrayList<>();
    private final List<Arrival> arrivals = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> warnedIds = new TreeSet<>();
    private final List<Failure> failures = new ArrayList<>();
    private final List<Outcome> camDrops = new ArrayList<>();
    private final double busyRatio;

    /** As in a scenario. The cars are v0, v1 and so on, in a line along which they drive. */
    public record Settings(
            @Setting(unit = Unit.NANOSECOND) long durationNs,
            @Setting(unit = Unit.NANOSECOND, orElse = "0 s") long warmupNs,
            @Setting(orElse = "2") int cars,
            @Setting(unit = Unit.METRE, orElse = "10 m") double spacingM,

            @Setting(unit = Unit.METRE_PER_SECOND, orElse = "0 m/s")
            double speedMps,

            @Setting(orElse = "{}") Bus.Settings bus,
            @Setting(orElse = "7") int retries,

            @Setting(doc = "When v1 leaves.", unit = Unit.NANOSECOND)
            OptionalLong departureNs,

            @Setting(orElse = "{}") CamSettings cam,
            @Setting(orElse = "none") CongestionControl dcc,
            @Setting(orElse = "[]") List<FaultSettings> faults,
            @Setting(orElse = "[]") List<ApplicationSettings> applications) {}

    public record Arrival(Cam cam, String receiverId, long timeNs) {}

    private Stations(Settings settings, Application onEach) {
        warmupNs = settings.warmupNs();
        var fleet = new Fleet(scheduler);
        var streams = new RandomStreams(1);
        var bus = new Bus(scheduler, settings.bus(), packet -> keep(offersS, Time.toSeconds(scheduler.nowNs())));
        var network = new Network(
                scheduler,
                streams,
                fleet,
                bus,
                new Network.Settings(
                        settings.cam(),
                        AccessCategory.BEST_EFFORT,
                        settings.retries(),
                        settings.dcc(),
                        settings.faults(),
                        vehicle -> true));
        network.addListener(this);
        var geo = new GeoNetwork(network, fleet);
        for (int car = 0; car < settings.cars(); car++) {
            Motion motion = Motion.along(car * settings.spacingM(), 0, 90, settings.speedMps(), 0);
            Vehicle vehicle = fleet.add("v" + car, "car", VehicleType.sized(4, 1.8, 1.5), Equipment.ONBOARD, motion);
            var node = new ApplicationNode(
                    geo, vehicle, streams.stream("application", vehicle.id()), speedMps -> {}, Optional::empty);
            settings.applications().forEach(each -> each.application().start(node));
            onEach.start(node);
            if (car == 1) {
                settings.departureNs()
                        .ifPresent(scheduler.timer("leave", Phase.MOBILITY, () -> fleet.remove(vehicle))::startAt);
            }
        }
        scheduler.runUntil(warmupNs);
        long earlierNs = bus.transceiver(0).busyNs(warmupNs);
        scheduler.runUntil(settings.durationNs());
        busyRatio = (double) (bus.transceiver(0).busyNs(settings.durationNs()) - earlierNs)
                / (settings.durationNs() - warmupNs);
    }

    /** Each change is KEY=VALUE. */
    public static Stations of(String yaml, String... changes) {
        return running(node -> {}, yaml, changes);
    }

    public static Stations running(Application onEach, String yaml, String... changes) {
        return new Stations(Binder.parse(yaml, Settings.class, changes), onEach);
    }

    /** Of messages. */
    public List<Failure> failures() {
        return failures;
    }

    public List<Outcome> camDrops() {
        return camDrops;
    }

    public List<Cam> cams() {
        return cams;
    }

    public double[] generatedS(String id) {
        return cams.stream()
                .filter(cam -> cam.sender().id().equals(id))
                .mapToDouble(cam -> Time.toSeconds(cam.generatedNs()))
                .toArray();
    }

    /** When packets of any kind passed the gate. */
    public double[] offersS() {
        return offersS.stream().mapToDouble(timeS -> timeS).toArray();
    }

    public List<Arrival> arrivals(String senderId, String receiverId) {
        return arrivals.stream()
                .filter(arrival -> arrival.cam().sender().id().equals(senderId)
                        && arrival.receiverId().equals(receiverId))
                .toList();
    }

    /** How often applications reported a metric, warm-up included. */
    public int count(String name) {
        return counts.getOrDefault(name, 0);
    }

    public Set<String> warnedIds() {
        return warnedIds;
    }

    public double busyRatio() {
        return busyRatio;
    }

    @Override
    public void camGenerated(Cam cam) {
        keep(cams, cam);
    }

    /** Only among the first three cars, which bounds the memory. */
    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        for (int receiver = 0; receiver < count; receiver++) {
            if (cam.sender().slot() < 3 && receiverSlots[receiver] < 3) {
                keep(arrivals, new Arrival(cam, "v" + receiverSlots[receiver], scheduler.nowNs()));
            }
        }
    }

    @Override
    public void camDropped(Cam cam, Outcome cause) {
        keep(camDrops, cause);
    }

    @Override
    public void messageFailed(Vehicle sender, Failure failure) {
        keep(failures, failure);
    }

    @Override
    public void observed(Vehicle node, String name, double value) {
        counts.merge(name, 1, Integer::sum);
    }

    @Override
    public void warningHeard(Warning warning, Vehicle node) {
        warnedIds.add(node.id());
    }

    private <T> void keep(List<T> list, T item) {
        if (scheduler.nowNs() >= warmupNs) {
            list.add(item);
        }
    }
}
