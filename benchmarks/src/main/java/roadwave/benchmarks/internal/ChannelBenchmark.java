package roadwave.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.Reach;
import roadwave.phy.internal.channel.Signals;
import roadwave.phy.internal.geometry.Buildings;

/** The time for one link among 500 vehicles on a highway, all in reach of each other. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class ChannelBenchmark {
    private static final int VEHICLES = 500;

    /** Link evaluation without obstruction, then obstruction without shadowing, then both. */
    @Param({
        "{model: log-distance, fading: nakagami}",
        "{obstruction: none}",
        "{shadowing: none}",
        "{model: lund-highway}"
    })
    public String keys;

    private final Scheduler scheduler = new Scheduler();
    private final List<Vehicle> vehicles = new ArrayList<>();
    private Channel channel;
    private int frames;

    @Setup
    public void fill() {
        var fleet = new Fleet(scheduler);
        var surroundings =
                new Channel.Surroundings(scheduler, fleet, Buildings.NONE, Antennas.ISOTROPIC, new Channel.Means());
        channel = new Channel(
                Binder.parse(keys, ChannelSettings.class),
                new Channel.Use(5.89e9, new Reach(1e5, false), 0, 0, false),
                surroundings,
                new RandomStreams(1));
        var random = new SplittableRandom(1);
        for (int car = 0; car < VEHICLES; car++) {
            vehicles.add(fleet.add(
                    "v" + car,
                    "car",
                    VehicleType.sized(4, 1.8, 1.5),
                    Equipment.ONBOARD,
                    Motion.along(random.nextDouble(VEHICLES / 0.06), car % 6 * 3.5, 90, random.nextDouble(25, 35), 0)));
        }
    }

    @Benchmark
    @OperationsPerInvocation(VEHICLES - 1)
    public Signals link() {
        scheduler.runUntil(scheduler.nowNs() + Time.SECOND_NS / 10 / VEHICLES);

        frames = (frames + 1) % VEHICLES;
        Signals signals = channel.start(vehicles.get(frames), 1, Keys.mix(scheduler.nowNs()));
        channel.end(signals);
        return signals;
    }
}
