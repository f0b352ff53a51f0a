package roadwave.mobility.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.Binder;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.external.Sessions;
import roadwave.mobility.internal.highway.DrivingSettings;
import roadwave.mobility.internal.highway.Highway;

/** One drive on the built-in road, over a {@link PlainRadio}, and what happened in it. */
public final class Drive implements DrivingListener {
    private final Scheduler scheduler = new Scheduler();
    private final Settings settings;
    private final List<Sample> samples = new ArrayList<>();
    private final List<Crash> crashes = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private double leastGapM = Double.POSITIVE_INFINITY;

    /** As in a scenario, but for {@code losses} and {@code waits}. Only {@link #steps} heeds the warm-up. */
    public record Settings(
            @Setting(unit = Unit.NANOSECOND) long durationNs,
            @Setting(unit = Unit.NANOSECOND, orElse = "0 s") long warmupNs,

            @Setting(unit = Unit.NANOSECOND, orElse = "100 ms")
            long recordIntervalNs,

            @Setting(orElse = VehicleType.BUILT_IN) Map<String, VehicleType> vehicleTypes,
            @Setting(inline = true) DrivingSettings driving,
            @Setting(orElse = "[]") List<PlainRadio.Loss> losses,
            @Setting(orElse = "[]") List<PlainRadio.Wait> waits) {}

    public record Sample(
            String id, double timeS, double xM, double yM, double speedMps, double accelerationMps2, double gapM) {}

    public record Crash(double timeS, String followerId, String leaderId, double closingSpeedMps) {}

    public record Event(double timeS, String id, String name) {}

    /** One step of a follower's controller. */
    public record Step(double spacingErrorM, double leaderAgeS) {}

    private Drive(Settings settings) {
        this.settings = settings;
        settings.driving().check(settings.vehicleTypes());
        var fleet = new Fleet(scheduler);
        var streams = new RandomStreams(1);
        var radio = new PlainRadio(scheduler, settings.losses(), settings.waits(), streams.stream("radio", ""));
        var context = new DrivingContext(
                scheduler,
                fleet,
                streams,
                settings.vehicleTypes(),
                this,
                radio,
                new Sessions(streams, scheduler::nowNs));
        scheduler
                .timer("start", Phase.MOBILITY, () -> Highway.start(settings.driving(), context))
                .startAt(0);
        scheduler.every(
                "sample",
                Phase.OBSERVATION,
                0,
                settings.recordIntervalNs(),
                () -> fleet.vehicles().forEach(this::sample));
        scheduler.runUntil(settings.durationNs());
    }

    /** Each change is KEY=VALUE. */
    public static Drive of(String yaml, String... changes) {
        return new Drive(Binder.parse(yaml, Settings.class, changes));
    }

    public static <T> double[] numbers(List<T> items, ToDoubleFunction<T> number) {
        return items.stream().mapToDouble(number).toArray();
    }

    public Settings settings() {
        return settings;
    }

    public List<Sample> samples() {
        return samples;
    }

    /** In order of entry. */
    public List<Sample> at(double timeS) {
        return samples.stream().filter(sample -> sample.timeS() == timeS).toList();
    }

    public List<Sample> track(String id) {
        return samples.stream().filter(sample -> sample.id().equals(id)).toList();
    }

    public List<Crash> crashes() {
        return crashes;
    }

    public List<Event> events(String name) {
        return events.stream().filter(event -> event.name().equals(name)).toList();
    }

    public List<Step> steps() {
        return steps;
    }

    public double leastGapM() {
        return leastGapM;
    }

    @Override
    public void crashed(String followerId, String leaderId, double closingSpeedMps) {
        crashes.add(new Crash(Time.toSeconds(scheduler.nowNs()), followerId, leaderId, closingSpeedMps));
    }

    @Override
    public void happened(String vehicleId, String event, String detail) {
        events.add(new Event(Time.toSeconds(scheduler.nowNs()), vehicleId, event));
    }

    @Override
    public void gapMeasured(double gapM) {
        leastGapM = gapM < leastGapM ? gapM : leastGapM;
    }

    @Override
    public void platoonStepped(String platoonId, String firstId, List<? extends PilotStatus> members) {
        for (PilotStatus member : members) {
            if (member.place() > 0 && scheduler.nowNs() >= settings.warmupNs()) {
                steps.add(new Step(member.spacingErrorM(), member.dataAgeS(0)));
            }
        }
    }

    private void sample(Vehicle vehicle) {
        VehicleState now = vehicle.state(scheduler.nowNs());
        samples.add(new Sample(
                now.id(), now.timeS(), now.xM(), now.yM(), now.speedMps(), now.accelerationMps2(), vehicle.gapM()));
    }
}
