package roadwave.mobility.internal.road;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;

/**
 * Two vehicles have crashed when their footprints overlap and the road drives one of them, or one is a wreck. Others
 * pass through each other, as their scripts or traces say.
 *
 * <p>Each step of the road picks the few pairs that could touch before the next, and those are then tried every
 * millisecond.
 */
public final class Crashes implements FleetListener {
    private static final long WATCH_STEP_NS = Time.MILLISECOND_NS;

    /** Covers what accelerations add to a straight course within one step of the road. */
    private static final double MARGIN_M = 0.25;

    private final DrivingContext context;
    private final Map<Vehicle, RoadVehicle> onRoad = new HashMap<>();

    /** Listed vehicles, which keep their course until they crash. */
    private final Set<Vehicle> scripted = new HashSet<>();

    private final Set<Vehicle> wrecks = new HashSet<>();
    private final Set<Pair> crashed = new HashSet<>();
    private final List<Pair> watched = new ArrayList<>();
    private final Timer watch;

    /** In order of id. */
    private record Pair(Vehicle one, Vehicle other) {
        static Pair of(Vehicle a, Vehicle b) {
            return a.id().compareTo(b.id()) < 0 ? new Pair(a, b) : new Pair(b, a);
        }
    }

    /** The stretch of x that a footprint covers within a step. */
    private record Sweep(double fromM, double toM, Footprint footprint) {}

    public Crashes(DrivingContext context) {
        this.context = context;
        watch = context.scheduler().timer("near crash", Phase.MOBILITY, this::tryWatched);
    }

    public void add(RoadVehicle vehicle) {
        onRoad.put(vehicle.vehicle(), vehicle);
    }

    public void addScripted(Vehicle vehicle) {
        scripted.add(vehicle);
    }

    @Override
    public void leaving(Vehicle vehicle) {
        onRoad.remove(vehicle);
        if (wrecks.remove(vehicle)) {
            crashed.removeIf(pair -> pair.one().equals(vehicle) || pair.other().equals(vehicle));
        }
    }

    public boolean isOnRoad(Vehicle vehicle) {
        return onRoad.containsKey(vehicle);
    }

    public boolean isWreck(Vehicle vehicle) {
        return wrecks.contains(vehicle);
    }

    /** Watches the pairs that could touch within the given time. */
    public void lookAhead(double durationS) {
        var sweeps = new ArrayList<Sweep>();
        for (Vehicle vehicle : context.fleet().vehicles()) {
            if (vehicle.equipment().isVehicle()) {
                Footprint footprint = footprint(vehicle);
                double reachM = footprint.reachM(1, 0) + Math.abs(footprint.velocityXMps()) * durationS + MARGIN_M;
                sweeps.add(new Sweep(footprint.xM() - reachM, footprint.xM() + reachM, footprint));
            }
        }
        sweeps.sort(Comparator.comparingDouble(Sweep::fromM));
        watched.clear();
        for (int first = 0; first < sweeps.size(); first++) {
            Sweep one = sweeps.get(first);
            for (int second = first + 1;
                    second < sweeps.size() && sweeps.get(second).fromM() <= one.toM();
                    second++) {
                Footprint other = sweeps.get(second).footprint();
                if (one.footprint().comesWithin(MARGIN_M, durationS, other)
                        && canCrash(one.footprint().vehicle(), other.vehicle())) {
                    watched.add(Pair.of(one.footprint().vehicle(), other.vehicle()));
                }
            }
        }
        tryWatched();
    }

    /** Whether the two have crashed, before or just now. */
    boolean haveCrashed(Vehicle a, Vehicle b) {
        Pair pair = Pair.of(a, b);
        if (crashed.contains(pair)) {
            return true;
        }
        Footprint one = footprint(pair.one());
        Footprint other = footprint(pair.other());
        if (!canCrash(a, b) || !one.overlaps(other)) {
            return false;
        }
        crashed.add(pair);
        if (one.headsLike(other) ? one.isBehind(other) : isDriven(pair.one()) || !isDriven(pair.other())) {
            crash(one, other);
        } else {
            crash(other, one);
        }
        return true;
    }

    public void tryWatched() {
        watched.removeIf(
                pair -> !pair.one().isPresent() || !pair.other().isPresent() || haveCrashed(pair.one(), pair.other()));
        if (!watched.isEmpty()) {
            watch.startAfter(WATCH_STEP_NS);
        }
    }

    private boolean canCrash(Vehicle a, Vehicle b) {
        return isDriven(a) || isDriven(b) || isStoppedScript(a) || isStoppedScript(b);
    }

    private boolean isDriven(Vehicle vehicle) {
        return onRoad.containsKey(vehicle) && !scripted.contains(vehicle);
    }

    private boolean isStoppedScript(Vehicle vehicle) {
        return scripted.contains(vehicle) && isWreck(vehicle);
    }

    private void crash(Footprint follower, Footprint leader) {
        context.listener().crashed(follower.vehicle().id(), leader.vehicle().id(), follower.closingSpeedMps(leader));
        boolean stopsDead = !follower.headsLike(leader);
        wreck(leader.vehicle(), stopsDead);
        wreck(follower.vehicle(), stopsDead);
        RoadVehicle rear = onRoad.get(follower.vehicle());
        RoadVehicle front = onRoad.get(leader.vehicle());
        if (rear != null && front != null && !stopsDead) {
            rear.strike(front, context.nowS());
        }
    }

    /** A vehicle of a trace or of SUMO goes on as its source says. */
    private void wreck(Vehicle vehicle, boolean stopsDead) {
        wrecks.add(vehicle);
        RoadVehicle body = onRoad.get(vehicle);
        if (body != null) {
            body.wreck(stopsDead, context.nowS());
        } else if (scripted.contains(vehicle)) {
            long nowNs = context.scheduler().nowNs();
            context.fleet()
                    .move(
                            vehicle,
                            Motion.along(
                                    vehicle.xM(nowNs),
                                    vehicle.yM(nowNs),
                                    vehicle.motion().headingDeg(),
                                    0,
                                    0));
        }
    }

    private Footprint footprint(Vehicle vehicle) {
        long nowNs = context.scheduler().nowNs();
        RoadVehicle body = onRoad.get(vehicle);
        return body == null
                ? Footprint.of(vehicle, vehicle.xM(nowNs), vehicle.motion().velocityXMps(), nowNs)
                : body.footprint(nowNs);
    }
}
