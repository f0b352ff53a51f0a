package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;

/** Moves vehicles in straight lines from each step to the next. A vehicle exists from its first listing to its last. */
public final class Player {
    private static final double LEAST_TELLING_MOVE_M = 1e-3;

    private final StepSource source;
    private final TraceTypes types;
    private final RadioShares radios;
    private final DrivingContext context;
    private final Timer stepping;
    private final Timer departing;
    private final Map<String, Vehicle> present = new HashMap<>();
    private final List<Vehicle> leavers = new ArrayList<>();
    private @Nullable Step upcoming;
    private long fromNs;
    private long toNs;

    public Player(StepSource source, TraceTypes types, RadioShares radios, DrivingContext context) {
        this.source = source;
        this.types = types;
        this.radios = radios;
        this.context = context;
        stepping = context.scheduler().timer("trace step", Phase.MOBILITY, this::step);
        departing = context.scheduler().timer("trace departures", Phase.MOBILITY, this::depart);
    }

    /** Plays the source's times from {@code firstNs}, which becomes time 0, to {@code lastNs}. */
    public void start(long firstNs, long lastNs) {
        fromNs = firstNs;
        toNs = lastNs;
        context.scheduler()
                .timer("trace start", Phase.MOBILITY, () -> {
                    upcoming = source.next();
                    if (upcoming != null) {
                        stepping.startAt(Math.max(0, upcoming.timeNs() - fromNs));
                    }
                })
                .startAt(0);
    }

    private void step() {
        Step current = Objects.requireNonNull(upcoming);
        upcoming = source.next();
        while (upcoming != null && upcoming.timeNs() <= fromNs) {
            current = upcoming;
            upcoming = source.next();
        }
        depart();
        place(
                current,
                upcoming == null
                        ? new Step(current.timeNs() + 1, source.parksAtEnd() ? current.samples() : Map.of())
                        : upcoming);
        if (upcoming != null && upcoming.timeNs() <= toNs) {
            stepping.startAt(upcoming.timeNs() - fromNs);
        } else if (toNs != Long.MAX_VALUE) {
            context.scheduler()
                    .timer("trace end", Phase.MOBILITY, () -> {
                        leavers.clear();
                        leavers.addAll(present.values());
                        depart();
                    })
                    .startAt(toNs - fromNs + 1);
        }
        if (!leavers.isEmpty()) {
            // Just after this instant, at which they are still listed.
            departing.startAfter(1);
        }
    }

    private void place(Step current, Step next) {
        double stepS = Time.toSeconds(next.timeNs() - current.timeNs());
        double elapsedS = Time.toSeconds(context.scheduler().nowNs() + fromNs - current.timeNs());
        // By id, so that the order in the file cannot matter.
        var entering = new TreeMap<String, Runnable>();
        BiConsumer<String, Sample> placing = (id, sample) -> {
            Vehicle vehicle = present.get(id);
            boolean isPerson = current.persons().containsKey(id);
            Sample target = (isPerson ? next.persons() : next.samples()).get(id);
            Motion motion = motion(
                    sample,
                    target == null || sample.jumpsTo(target, stepS) ? sample : target,
                    stepS,
                    elapsedS,
                    vehicle);
            if (vehicle != null) {
                context.fleet().move(vehicle, motion);
                leaveUnless(target != null, vehicle);
            } else if (target != null || elapsedS == 0) {
                entering.put(
                        id,
                        () -> enter(id, sample.type(), isPerson || types.isPedestrian(sample.type()), motion)
                                .ifPresent(entered -> leaveUnless(target != null, entered)));
            }
        };
        current.samples().forEach(placing);
        current.persons().forEach(placing);
        entering.values().forEach(Runnable::run);
    }

    /** A person with no radio would change nothing, and stays out. */
    private Optional<Vehicle> enter(String id, String type, boolean isPerson, Motion motion) {
        boolean hasRadio = source.needsRadio(id) || radios.equips(id, type, isPerson, context.streams());
        if (isPerson && !hasRadio) {
            return Optional.empty();
        }
        String name = TraceTypes.baseName(type);
        Vehicle vehicle = isPerson
                ? context.fleet().add(id, name, types.ofPerson(type), Equipment.CARRIED, motion)
                : context.fleet().add(id, name, types.of(type), hasRadio ? Equipment.ONBOARD : Equipment.NONE, motion);
        present.put(id, vehicle);
        return Optional.of(vehicle);
    }

    private void leaveUnless(boolean stays, Vehicle vehicle) {
        if (!stays) {
            leavers.add(vehicle);
        }
    }

    private void depart() {
        leavers.sort(Comparator.comparing(Vehicle::id));
        for (Vehicle vehicle : leavers) {
            present.remove(vehicle.id());
            context.fleet().remove(vehicle);
        }
        leavers.clear();
    }

    /** What the source leaves out follows from the motion; a vehicle at rest keeps its heading. */
    private static Motion motion(Sample from, Sample to, double stepS, double elapsedS, @Nullable Vehicle vehicle) {
        double velocityXMps = (to.xM() - from.xM()) / stepS;
        double velocityYMps = (to.yM() - from.yM()) / stepS;
        double headingDeg = from.headingDeg();
        if (Double.isNaN(headingDeg)) {
            headingDeg = from.distanceM(to) > LEAST_TELLING_MOVE_M
                    ? from.bearingDeg(to)
                    : (vehicle == null ? 90 : vehicle.motion().headingDeg());
        }
        double speedMps = Double.isNaN(from.speedMps()) ? from.distanceM(to) / stepS : from.speedMps();
        double accelerationMps2 = Double.isNaN(from.accelerationMps2())
                ? (to.speedMps() - from.speedMps()) / stepS
                : from.accelerationMps2();
        accelerationMps2 = Double.isNaN(accelerationMps2) ? 0 : accelerationMps2;
        return new Motion(
                from.xM() + velocityXMps * elapsedS,
                from.yM() + velocityYMps * elapsedS,
                headingDeg,
                speedMps + accelerationMps2 * elapsedS,
                accelerationMps2,
                velocityXMps,
                velocityYMps);
    }
}
