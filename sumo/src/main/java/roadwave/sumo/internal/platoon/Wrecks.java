package roadwave.sumo.internal.platoon;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingContext;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;

/** Reports SUMO's collisions as crashes, and has their vehicles brake to a stop and stay, as on the built-in road. */
final class Wrecks {
    private static final int COLLISIONS = 0x23;

    /** At a larger angle both stop dead. */
    private static final double SHUNT_DEG = 45;

    /** Two that are farther apart than their lengths and this have been teleported. */
    private static final double TOUCHING_M = 5;

    private final Traci traci;
    private final DrivingContext context;
    private final Function<String, Remote> remotes;
    private final double stepS;
    private final Set<Set<String>> crashed = new HashSet<>();
    private final Map<String, Wreck> byId = new LinkedHashMap<>();

    private record Collision(String colliderId, String victimId, double colliderMps, double victimMps) {}

    private static final class Wreck {
        final Remote remote;
        double brakingMps2;
        boolean isParked;

        double speedMps;

        /** The one that it ran into from behind, and cannot pass. */
        String struckId = "";

        Wreck(Remote remote, double speedMps) {
            this.speedMps = speedMps;
            this.remote = remote;
            brakingMps2 = remote.limits().emergencyMps2();
        }
    }

    Wrecks(Traci traci, DrivingContext context, Function<String, Remote> remotes, double stepS) {
        this.traci = traci;
        this.context = context;
        this.remotes = remotes;
        this.stepS = stepS;
    }

    boolean contains(String id) {
        return byId.containsKey(id);
    }

    /** Sets their speeds for the next step. */
    void brake(Step now) {
        byId.keySet().retainAll(now.samples().keySet());
        byId.values().forEach(wreck -> wreck.speedMps = Math.max(0, wreck.speedMps - stepS * wreck.brakingMps2));
        var held = new HashSet<String>();
        byId.forEach((id, wreck) -> {
            holdBack(id, now, held);
            wreck.remote.allow(Remote.LaneFreedom.NONE);
            wreck.remote.driveAt(wreck.speedMps, false);
            if (!wreck.isParked
                    && wreck.speedMps == 0
                    && Objects.requireNonNull(now.samples().get(id)).speedMps() == 0) {
                wreck.isParked = true;
                wreck.remote.park();
            }
        });
    }

    /** Takes in the step that SUMO has just made, which the run has still before it. */
    void find(Step next) {
        List<Collision> collisions = traci.get(Domain.SIMULATION, "", COLLISIONS, reply -> {
            reply.compound();
            return reply.list(reply.integer(), Wrecks::read);
        });
        for (Collision collision : collisions) {
            if (crashed.add(Set.copyOf(List.of(collision.colliderId(), collision.victimId())))) {
                crash(collision, next);
            }
        }
    }

    private static Collision read(Reply reply) {
        List<String> idsAndTypes = reply.list(4, Reply::text);
        var collision = new Collision(idsAndTypes.get(0), idsAndTypes.get(1), reply.number(), reply.number());
        reply.list(2, Reply::text);
        reply.number();
        return collision;
    }

    private void crash(Collision collision, Step next) {
        Sample collider = next.samples().get(collision.colliderId());
        Sample victim = next.samples().get(collision.victimId());
        if (collider == null
                || victim == null
                || collider.distanceM(victim)
                        > lengthM(collision.colliderId()) + lengthM(collision.victimId()) + TOUCHING_M) {
            report(
                    collision.colliderId(),
                    collision.victimId(),
                    Math.abs(collision.colliderMps() - collision.victimMps()),
                    stepS);
            return;
        }
        double turnRad = Math.toRadians(Math.IEEEremainder(collider.headingDeg() - victim.headingDeg(), 360));
        Wreck rear = wreck(collision.colliderId(), collision.colliderMps());
        Wreck front = wreck(collision.victimId(), collision.victimMps());
        double closingMps = StrictMath.hypot(
                rear.speedMps - front.speedMps * StrictMath.cos(turnRad), front.speedMps * StrictMath.sin(turnRad));
        double overlapS = 0;
        if (Math.abs(turnRad) > Math.toRadians(SHUNT_DEG)) {
            rear.brakingMps2 = Double.POSITIVE_INFINITY;
            front.brakingMps2 = Double.POSITIVE_INFINITY;
        } else {
            rear.struckId = collision.victimId();
            double overlapM = Math.max(0, lengthM(collision.victimId()) - collider.distanceM(victim));
            overlapS = overlapM / closingMps;
            rear.remote.pushBack(Math.min(overlapM, closingMps * stepS));
        }
        report(collision.colliderId(), collision.victimId(), closingMps, overlapS < stepS ? stepS - overlapS : 0);
    }

    private void report(String followerId, String leaderId, double closingMps, double afterS) {
        context.scheduler()
                .timer("crash", Phase.MOBILITY, () -> context.listener().crashed(followerId, leaderId, closingMps))
                .startAfter(Math.round(afterS * 1000) * Time.MILLISECOND_NS);
    }

    private Wreck wreck(String id, double speedMps) {
        return byId.computeIfAbsent(id, unused -> new Wreck(remotes.apply(id), speedMps));
    }

    /** A wreck is no faster than the one that it struck, once it touches that. */
    private void holdBack(String id, Step now, Set<String> held) {
        Wreck wreck = Objects.requireNonNull(byId.get(id));
        Wreck struck = byId.get(wreck.struckId);
        if (held.add(id) && struck != null) {
            holdBack(wreck.struckId, now, held);
            double gapM = Objects.requireNonNull(now.samples().get(id))
                            .distanceM(Objects.requireNonNull(now.samples().get(wreck.struckId)))
                    - lengthM(wreck.struckId);
            double closingMps = Math.max(0, gapM) / stepS;
            wreck.speedMps = Math.max(0, Math.min(wreck.speedMps, struck.speedMps + closingMps));
        }
    }

    private double lengthM(String id) {
        return context.fleet().find(id).map(vehicle -> vehicle.type().lengthM()).orElse(0.0);
    }
}
