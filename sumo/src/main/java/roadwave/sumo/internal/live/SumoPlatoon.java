package roadwave.sumo.internal.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.control.Acc;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.control.Pilot;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.traci.Arguments;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Traci;

/** Drives SUMO's vehicles by a platoon controller, through the same engine lag as on the built-in road. */
final class SumoPlatoon {
    private static final int MIN_GAP = 0x4C;
    private static final int LEADER = 0x68;
    private static final int SPEED_MODE = 0xB3;
    private static final int LANE_CHANGE_MODE = 0xB6;

    private final SumoSettings.Convoy settings;
    private final Traci traci;
    private final double stepS;
    private final DrivingContext context;
    private final Map<String, Pilot> pilots = new HashMap<>();
    private final Set<String> takenOver = new HashSet<>();
    private LeaderProfile.@Nullable Plan plan;

    SumoPlatoon(SumoSettings.Convoy settings, Traci traci, double stepS, DrivingContext context) {
        this.settings = settings;
        this.traci = traci;
        this.stepS = stepS;
        this.context = context;
    }

    /** Sets the members' speeds for the step after this one. */
    void control(Step now) {
        var stepped = new ArrayList<Pilot>();
        for (String id : settings.members()) {
            Sample sample = now.samples().get(id);
            if (sample != null) {
                Optional<Vehicle> vehicle = context.fleet().find(id);
                // A vehicle enters the fleet just after this call, so it holds its speed for its first step.
                if (vehicle.isPresent()) {
                    stepped.add(drive(pilot(vehicle.get()), sample, now));
                } else if (isOurs(id)) {
                    takeOver(id, sample.speedMps());
                }
            }
        }
        if (!stepped.isEmpty()) {
            context.listener().platoonStepped(settings.id(), stepped);
        }
    }

    private boolean isOurs(String id) {
        return settings.leader().isPresent() || !id.equals(settings.members().get(0));
    }

    /** Switches off SUMO's own safety rules and lane changes. With no minimum gap, only contact is a collision. */
    private void takeOver(String id, double speedMps) {
        if (takenOver.add(id)) {
            traci.set(Domain.VEHICLE, id, SPEED_MODE, new Arguments().integer(0));
            traci.set(Domain.VEHICLE, id, LANE_CHANGE_MODE, new Arguments().integer(0));
            traci.set(Domain.VEHICLE, id, MIN_GAP, new Arguments().number(0));
        }
        traci.set(Domain.VEHICLE, id, Traci.SPEED, new Arguments().number(speedMps));
    }

    private Pilot pilot(Vehicle vehicle) {
        return Objects.requireNonNull(pilots.compute(vehicle.id(), (id, known) -> {
            if (known != null && known.vehicle().equals(vehicle)) {
                return known;
            }
            var pilot = new Pilot(vehicle, settings.control(), stepS, context);
            pilot.setFormation(settings.members());
            context.radio().listen(pilot, Set.copyOf(settings.members()));
            if (settings.control().slotted()) {
                context.radio().slot(pilot);
            }
            return pilot;
        }));
    }

    private Pilot drive(Pilot pilot, Sample sample, Step now) {
        Vehicle vehicle = pilot.vehicle();
        double actualMps2 = vehicle.motion().accelerationMps2();
        context.fleet()
                .move(
                        vehicle,
                        Motion.along(sample.xM(), sample.yM(), sample.headingDeg(), sample.speedMps(), actualMps2));
        Pilot.Ahead ahead = !isOurs(vehicle.id())
                ? Pilot.Ahead.NOTHING
                : traci.get(
                        Domain.VEHICLE,
                        vehicle.id(),
                        LEADER,
                        new Arguments().number(settings.control().radar().rangeM()),
                        reply -> {
                            reply.compound();
                            String id = reply.text();
                            return id.isEmpty()
                                    ? Pilot.Ahead.NOTHING
                                    : new Pilot.Ahead(
                                            id,
                                            reply.number(),
                                            Optional.ofNullable(now.samples().get(id))
                                                    .map(Sample::speedMps)
                                                    .orElse(0.0));
                        });
        pilot.sense(ahead);
        if (isOurs(vehicle.id())) {
            double commandMps2 = commandMps2(pilot, ahead, now);
            vehicle.setCommandedAccelerationMps2(commandMps2);
            takeOver(
                    vehicle.id(),
                    Math.max(
                            0,
                            sample.speedMps()
                                    + stepS * vehicle.type().engine().respondMps2(actualMps2, commandMps2, stepS)));
        } else {
            vehicle.setCommandedAccelerationMps2(Double.NaN);
        }
        return pilot;
    }

    private double commandMps2(Pilot pilot, Pilot.Ahead ahead, Step now) {
        Acc acc = settings.control().acc();
        double ownMps = pilot.own().speedMps();
        if (pilot.index() == 0) {
            plan = plan == null
                    ? settings.leader()
                            .orElseThrow()
                            .plan(ownMps, pilot.vehicle().type().engine())
                    : plan;
            return Math.min(plan.commandMps2().applyAsDouble(pilot), acc.limitMps2(pilot));
        }
        Sample leader = now.samples().get(settings.members().get(0));
        double leaderMps = plan != null ? plan.topSpeedMps() : (leader == null ? ownMps : leader.speedMps());
        if (pilot.canFollow(ahead)) {
            return pilot.followMps2(leaderMps);
        }
        pilot.cruiseAt(leaderMps);
        return acc.accelerationMps2(pilot);
    }
}
