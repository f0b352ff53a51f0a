package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.Binder;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.DrivingListener;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.sumo.internal.SourceFiles;

/** One replay of a trace into a fleet, and where its vehicles were. */
final class Replay {
    private final List<VehicleState> samples = new ArrayList<>();
    private final Set<String> vehicleIds = new TreeSet<>();
    private final Set<String> radioIds = new TreeSet<>();
    private final List<String> notes;

    /** As in a scenario. */
    public record Settings(
            @Setting(unit = Unit.NANOSECOND) OptionalLong durationNs,

            @Setting(unit = Unit.NANOSECOND, orElse = "500 ms")
            long recordIntervalNs,

            @Setting(orElse = VehicleType.BUILT_IN) Map<String, VehicleType> vehicleTypes,
            @Setting TraceSettings trace) {}

    private Replay(Settings settings) {
        var scheduler = new Scheduler();
        var fleet = new Fleet(scheduler);
        fleet.addListener(new FleetListener() {
            @Override
            public void entered(Vehicle vehicle) {
                if (vehicle.equipment().isVehicle()) {
                    vehicleIds.add(vehicle.id());
                }
                if (vehicle.hasRadio()) {
                    radioIds.add(vehicle.id());
                }
            }
        });
        Runnable sample = () -> fleet.vehicles().forEach(vehicle -> samples.add(vehicle.state(scheduler.nowNs())));
        scheduler.every("sample", Phase.OBSERVATION, 0, settings.recordIntervalNs(), sample);
        Trace trace = new SourceFiles().trace(settings.trace(), settings.vehicleTypes(), settings.durationNs());
        notes = trace.notes();
        // A trace has no platoons, and so no use for their radio or controllers.
        var context = new DrivingContext(
                scheduler, fleet, new RandomStreams(1), settings.vehicleTypes(), new DrivingListener() {}, null, null);
        StepSource steps = trace.play(context);
        try (steps) {
            scheduler.runUntil(settings.durationNs().orElseGet(trace::durationNs));
        }
    }

    /** Each change is KEY=VALUE. */
    static Replay of(String yaml, String... changes) {
        return new Replay(Binder.parse(yaml, Settings.class, changes));
    }

    /** To six decimals, which takes off the rounding of sums. */
    static double[] numbers(List<VehicleState> samples, ToDoubleFunction<VehicleState> number) {
        return samples.stream()
                .mapToDouble(number)
                .map(value -> Math.round(value * 1e6) / 1e6)
                .toArray();
    }

    List<VehicleState> samples() {
        return samples;
    }

    List<VehicleState> at(double timeS) {
        return samples.stream().filter(sample -> sample.timeS() == timeS).toList();
    }

    List<VehicleState> track(String id) {
        return samples.stream().filter(sample -> sample.id().equals(id)).toList();
    }

    /** From bumper to bumper, whenever both are present. */
    double[] distancesM(String id, String otherId) {
        return track(id).stream()
                .flatMapToDouble(one -> at(one.timeS()).stream()
                        .filter(other -> other.id().equals(otherId))
                        .mapToDouble(other -> Math.hypot(other.xM() - one.xM(), other.yM() - one.yM())))
                .toArray();
    }

    Set<String> vehicleIds() {
        return vehicleIds;
    }

    Set<String> radioIds() {
        return radioIds;
    }

    List<String> notes() {
        return notes;
    }
}
