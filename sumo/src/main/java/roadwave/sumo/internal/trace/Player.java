package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.sumo.internal.trace.TrajectorySettings.Reference;

/** Moves vehicles from each of their samples to the next. A vehicle exists from its first listing to its last. */
public final class Player {
    private final StepSource source;
    private final Legs legs;
    private final Reference reference;
    private final Entrances entrances;
    private final TraceTypes types;
    private final RadioShares radios;
    private final DrivingContext context;
    private final Timer stepping;
    private final Timer departing;
    private final Map<String, Driven> present = new HashMap<>();
    private final List<Driven> leavers = new ArrayList<>();
    private long fromNs;
    private long toNs;

    /** A vehicle on its present leg. */
    private final class Driven {
        private final Vehicle vehicle;
        private final Timer turning = context.scheduler().timer("trace turn", Phase.MOBILITY, this::move);
        private Course course;
        private long endNs;

        Driven(Vehicle vehicle, Course course, long endNs) {
            this.vehicle = vehicle;
            this.course = course;
            this.endNs = endNs;
            awaitRenewal();
        }

        void follow(Leg leg) {
            course = new Course(leg, vehicle.headingDeg(context.scheduler().nowNs()));
            endNs = leg.endNs();
            move();
        }

        private void move() {
            context.fleet().move(vehicle, course.motion(sourceNowNs(), reference, vehicle.type()));
            awaitRenewal();
        }

        private void awaitRenewal() {
            long renewalNs = course.renewalNs(sourceNowNs());
            if (renewalNs < endNs) {
                turning.startAt(renewalNs - fromNs);
            }
        }
    }

    /** For a source that lists every vehicle's front bumper at every step. */
    public Player(StepSource source, TraceTypes types, RadioShares radios, DrivingContext context) {
        this(source, Optional.empty(), Reference.FRONT, new Entrances(), types, radios, context);
    }

    Player(
            StepSource source,
            Optional<ToLongFunction<String>> longestGapNs,
            Reference reference,
            Entrances entrances,
            TraceTypes types,
            RadioShares radios,
            DrivingContext context) {
        this.source = source;
        this.reference = reference;
        this.entrances = entrances;
        this.types = types;
        this.radios = radios;
        this.context = context;
        legs = new Legs(source, longestGapNs);
        stepping = context.scheduler().timer("trace step", Phase.MOBILITY, this::step);
        departing = context.scheduler().timer("trace departures", Phase.MOBILITY, this::depart);
    }

    /** Plays the source's times from {@code firstNs}, which becomes time 0, to {@code lastNs}. */
    public void start(long firstNs, long lastNs) {
        fromNs = firstNs;
        toNs = lastNs;
        context.scheduler()
                .timer("trace start", Phase.MOBILITY, () -> {
                    if (legs.hasNext()) {
                        stepping.startAt(Math.max(0, legs.nextNs() - fromNs));
                    }
                })
                .startAt(0);
    }

    private long sourceNowNs() {
        return context.scheduler().nowNs() + fromNs;
    }

    private void step() {
        long nowNs = sourceNowNs();
        var current = new ArrayList<Leg>();
        while (legs.hasNext() && legs.nextNs() <= nowNs) {
            for (Leg leg : legs.next()) {
                if (leg.startNs == nowNs || leg.endNs() > nowNs) {
                    current.add(leg);
                }
            }
        }
        depart();
        place(current, !legs.hasNext() && source.parksAtEnd());
        if (legs.hasNext() && legs.nextNs() <= toNs) {
            stepping.startAt(legs.nextNs() - fromNs);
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

    private void place(List<Leg> current, boolean allStay) {
        var entering = new ArrayList<Leg>();
        for (Leg leg : current) {
            Driven driven = present.get(leg.id);
            if (driven == null) {
                entering.add(leg);
            } else {
                driven.follow(leg);
                leaveUnless(allStay || leg.next() != null, driven);
            }
        }
        // By id, so that the order in the file cannot matter.
        entering.sort(Comparator.comparing(leg -> leg.id));
        for (Leg leg : entering) {
            enter(leg).ifPresent(driven -> leaveUnless(allStay || leg.next() != null, driven));
        }
    }

    /** A person with no radio would change nothing, and stays out. */
    private Optional<Driven> enter(Leg leg) {
        String name = TraceTypes.baseName(leg.from.type());
        boolean isPerson = leg.isPerson || types.isPedestrian(name);
        boolean hasRadio = source.needsRadio(leg.id) || radios.equips(leg.id, name, isPerson, context.streams());
        if (isPerson && !hasRadio) {
            return Optional.empty();
        }
        VehicleType type = isPerson ? types.ofPerson(name) : types.of(name, entrances.size(leg));
        Equipment equipment = isPerson ? Equipment.CARRIED : (hasRadio ? Equipment.ONBOARD : Equipment.NONE);
        var course = new Course(leg, entrances.headingDeg(leg));
        Vehicle vehicle =
                context.fleet().add(leg.id, name, type, equipment, course.motion(sourceNowNs(), reference, type));
        var driven = new Driven(vehicle, course, leg.endNs());
        present.put(leg.id, driven);
        return Optional.of(driven);
    }

    private void leaveUnless(boolean stays, Driven driven) {
        if (!stays) {
            leavers.add(driven);
        }
    }

    private void depart() {
        leavers.sort(Comparator.comparing(driven -> driven.vehicle.id()));
        for (Driven driven : leavers) {
            driven.turning.cancel();
            present.remove(driven.vehicle.id());
            context.fleet().remove(driven.vehicle);
        }
        leavers.clear();
    }
}
