package roadwave.sidelink.internal;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.Setting;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Offer;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.channel.Reach;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.medium.RadioSettings;

/** Parked stations on a sidelink. Within 1 km every link loses 100 dB, so that any collision destroys; beyond, 40 dB a decade more. */
final class Cell implements AccessListener {
    static final long MS = Time.MILLISECOND_NS;

    final Scheduler scheduler = new Scheduler();
    final Fleet fleet = new Fleet(scheduler);
    final Access access;
    final List<Sent> sent = new ArrayList<>();
    final List<Station> stations = new ArrayList<>();

    /** Of settled broadcasts, by outcome. */
    private final long[] outcomes = new long[Outcome.values().length];

    private final Random random;

    record Beacon(int sizeBytes, long sequence, long offeredNs) implements Packet {}

    record Sent(int station, Beacon packet, long slot, int subchannel, int width, int copy, boolean announcesPeriod) {
        Resource resource() {
            return new Resource(slot, subchannel);
        }
    }

    final class Station implements PortListener {
        final Vehicle vehicle;
        final Port port;
        final List<Failure> failures = new ArrayList<>();
        int received;
        private long sequence;

        private Station(double xM) {
            vehicle = fleet.add(
                    "v" + stations.size(),
                    "car",
                    VehicleType.sized(4, 1.8, 1.5),
                    Equipment.ONBOARD,
                    Motion.along(xM, 0, 90, 0, 0));
            port = access.attach(vehicle, this);
        }

        void cam(int bytes) {
            port.offer(new Beacon(bytes, sequence++, scheduler.nowNs()), null, Priority.NORMAL);
        }

        void message(int bytes, String destinationId, Priority priority) {
            port.offer(new Beacon(bytes, -1, scheduler.nowNs()), destinationId, priority);
        }

        Station beacons(long periodNs, long phaseNs, int bytes) {
            scheduler.every("cam", Phase.APPLICATION, scheduler.nowNs() + phaseNs, periodNs, () -> cam(bytes));
            return this;
        }

        void leave() {
            port.shutDown();
            fleet.remove(vehicle);
        }

        List<Sent> sent() {
            return sent.stream()
                    .filter(each -> each.station() == stations.indexOf(this))
                    .toList();
        }

        @Override
        public void received(Packet packet, Vehicle sender, double powerMw, double sinr) {
            received++;
        }

        @Override
        public void failed(Packet packet, Failure failure) {
            failures.add(failure);
        }
    }

    record Settings(@Setting AccessModel access) {}

    Cell(String keys, String... changes) {
        this(1, keys, changes);
    }

    Cell(long seed, String keys, String... changes) {
        random = new Random(seed);
        var streams = new RandomStreams(seed);
        var channel = new Channel(
                Binder.parse(
                        "{model: log-distance, exponent: 4, referenceDistance: 1 km, referenceLoss: 100 dB}",
                        ChannelSettings.class),
                new Channel.Use(5.9e9, new Reach(Double.POSITIVE_INFINITY, false), 0, 0, false),
                new Channel.Surroundings(scheduler, fleet, Buildings.NONE, Antennas.ISOTROPIC, new Channel.Means()),
                streams);
        var sections =
                new Sections(List.of(Binder.parse("{}", RadioSettings.class), new Offer(OptionalLong.empty(), 0)));
        access = model(keys, changes).create(new AccessEnvironment(scheduler, channel, streams, sections));
        access.addListener(this);
    }

    /** Each change is KEY=VALUE, under {@code access}. */
    static SidelinkModel model(String keys, String... changes) {
        String[] paths = Stream.of(changes).map(change -> "access." + change).toArray(String[]::new);
        return (SidelinkModel)
                Binder.parse("access: {" + keys + "}", Settings.class, paths).access();
    }

    static Pool pool(String keys, String... changes) {
        return model(keys, changes).pool(new Offer(OptionalLong.empty(), 0));
    }

    Station add(double xM) {
        var station = new Station(xM);
        stations.add(station);
        return station;
    }

    /** Adds stations that hear each other, with CAMs every 100 ms from random phases. */
    Cell crowd(int count, int bytes) {
        for (int station = 0; station < count; station++) {
            add(stations.size()).beacons(100 * MS, random.nextLong(100 * MS), bytes);
        }
        return this;
    }

    Cell run(double seconds) {
        scheduler.runUntil(scheduler.nowNs() + Time.fromSeconds(seconds));
        return this;
    }

    long count(Outcome outcome) {
        return outcomes[outcome.ordinal()];
    }

    /** Among the radios at which a broadcast was not below the sensitivity. */
    double share(Outcome outcome) {
        return (double) count(outcome) / LongStream.of(outcomes).sum();
    }

    /** The share of transmissions that have their resource to share with another. */
    double collidedShare(long fromSlot) {
        Map<Resource, Long> users = sent.stream().collect(Collectors.groupingBy(Sent::resource, Collectors.counting()));
        return sent.stream()
                .filter(each -> each.slot() >= fromSlot)
                .mapToInt(each -> users.get(each.resource()) > 1 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Override
    public void emissionStarted(Emission emission, Supplier<Links> links) {
        var transmission = (Transmission) emission;
        Message message = transmission.message;
        sent.add(new Sent(
                Integer.parseInt(emission.sender().id().substring(1)),
                (Beacon) message.packet,
                transmission.resource.slot(),
                transmission.resource.subchannel(),
                message.width,
                transmission.copy,
                message.announcesPeriod));
    }

    @Override
    public void settled(Packet packet, Outcomes settled) {
        for (int entry = 0; entry < settled.count(); entry++) {
            outcomes[settled.outcome(entry).ordinal()]++;
        }
    }

    /** Four standard errors of a share among independent samples. */
    static Offset<Double> fourSigma(double share, double samples) {
        return within(4 * Math.sqrt(share * (1 - share) / samples));
    }
}
