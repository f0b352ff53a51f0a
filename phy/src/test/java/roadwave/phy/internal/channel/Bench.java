package roadwave.phy.internal.channel;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.geometry.Buildings;

/** A channel with vehicles and a clock, and no radios. */
final class Bench {
    static final double FREQUENCY_HZ = 5.89e9;

    /** From 1 mW, so as 20 dBm against a sensitivity of −94 dBm. */
    static final double DECODABLE_MW = Decibels.toRatio(-114);

    static final VehicleType CAR = VehicleType.sized(4, 1.8, 1.5);
    static final VehicleType TRUCK = VehicleType.sized(16, 2.5, 4);

    final Scheduler scheduler = new Scheduler();
    final Fleet fleet = new Fleet(scheduler);
    final ChannelSettings settings;
    final Channel channel;

    Bench(String keys) {
        this(keys, Buildings.NONE, Antennas.ISOTROPIC);
    }

    Bench(String keys, Buildings buildings, Antennas antennas) {
        this(keys, new Channel.Use(FREQUENCY_HZ, new Reach(1500, true), 0, DECODABLE_MW, false), buildings, antennas);
    }

    Bench(String keys, Channel.Use use) {
        this(keys, use, Buildings.NONE, Antennas.ISOTROPIC);
    }

    Bench(String keys, Channel.Use use, Buildings buildings, Antennas antennas) {
        settings = Binder.parse("{" + keys + "}", ChannelSettings.class);
        var surroundings = new Channel.Surroundings(scheduler, fleet, buildings, antennas, new Channel.Means());
        channel = new Channel(settings, use, surroundings, new RandomStreams(1));
    }

    /** Works out every link, however long. */
    static Bench unbounded(String keys, boolean isExact) {
        return new Bench(
                keys, new Channel.Use(FREQUENCY_HZ, new Reach(Double.POSITIVE_INFINITY, false), 0, 0, isExact));
    }

    Vehicle car(String id, double xM, double yM, double speedMps) {
        return fleet.add(id, "car", CAR, Equipment.ONBOARD, Motion.along(xM, yM, 90, speedMps, 0));
    }

    Vehicle blocker(VehicleType type, double xM, double speedMps) {
        return fleet.add("blocker " + xM, "blocker", type, Equipment.NONE, Motion.along(xM, 0, 90, speedMps, 0));
    }

    /** Lets time pass, and then sends 1 mW. */
    Links send(Vehicle sender, double afterS) {
        scheduler.runUntil(scheduler.nowNs() + Time.fromSeconds(afterS));
        channel.end(start(sender));
        return channel.links();
    }

    Signals start(Vehicle sender) {
        return channel.start(sender, 1, Emission.key(sender, null, scheduler.nowNs(), new RandomStreams(1)));
    }

    /** A value of the sender's first link, frame after frame. */
    double[] series(Vehicle sender, double stepS, int count, ToDoubleFunction<Links> value) {
        return DoubleStream.generate(() -> value.applyAsDouble(send(sender, stepS)))
                .limit(count)
                .toArray();
    }

    static double meanProduct(double[] a, double[] b, int lag) {
        return IntStream.range(lag, a.length)
                .mapToDouble(sample -> a[sample] * b[sample - lag])
                .average()
                .orElseThrow();
    }
}
