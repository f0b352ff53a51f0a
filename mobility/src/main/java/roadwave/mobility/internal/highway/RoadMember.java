package roadwave.mobility.internal.highway;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.Announcement;
import roadwave.mobility.internal.Engine;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.control.Acc;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.platoon.Chassis;
import roadwave.mobility.internal.platoon.Crews;
import roadwave.mobility.internal.platoon.Member;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.RoadVehicle;

/** A platoon's member on the built-in road. */
final class RoadMember implements Chassis {
    private final RoadPlatoon platoon;
    private final Carriageway carriageway;
    private final RoadVehicle body;
    private final Engine engine;
    private final Member member;
    private final Pilot pilot;
    private @Nullable RoadVehicle ahead;

    /** At this step; null for a wreck. */
    private Member.@Nullable Role role;

    RoadMember(RoadPlatoon platoon, Crews crews, Carriageway carriageway, RoadVehicle body) {
        this.platoon = platoon;
        this.carriageway = carriageway;
        this.body = body;
        engine = body.drawEngine();
        member = crews.enlist(platoon.settings(), this, RoadPlatoon.STEP_S);
        pilot = member.pilot();
        body.setFollower(pilot.place() > 0);
    }

    RoadVehicle body() {
        return body;
    }

    Engine engine() {
        return engine;
    }

    Pilot pilot() {
        return pilot;
    }

    /** Runs at the road's slower step. */
    void lookAhead() {
        member.manoeuvre();
        ahead = carriageway.ahead(body, nowS());
        body.setFollower(pilot.place() > 0);
    }

    /** Whether {@link #sense} may find a crash, and so change other vehicles. */
    boolean overlapsAhead(double nowS) {
        return ahead != null && body.gapM(ahead, nowS) < 0;
    }

    /** Takes in the new positions. */
    void sense(double nowS) {
        double gapM = ahead == null ? Double.NaN : body.keepBehind(ahead, nowS);
        Pilot.Ahead seen = ahead == null || Double.isNaN(gapM)
                ? Pilot.Ahead.NOTHING
                : new Pilot.Ahead(ahead.vehicle().id(), gapM, ahead.speedMps(nowS));
        pilot.sense(seen);
        role = body.isWrecked() ? null : member.role(seen, false);
        if (role == Member.Role.FOLLOWS) {
            pilot.prepareToFollow(platoon.topSpeedMps());
        }
    }

    /** Sets the acceleration for the next step. */
    void act() {
        double commandMps2 = role == null ? -engine.maxDecelerationMps2() : commandMps2(role);
        vehicle().setCommandedAccelerationMps2(commandMps2);
        if (pilot.isCutOff() != vehicle().announcement().leads()) {
            vehicle().announce(new Announcement(pilot.isCutOff(), 0));
        }
        body.accelerate(engine.respondMps2(body.accelerationMps2(), commandMps2, RoadPlatoon.STEP_S));
    }

    @Override
    public Vehicle vehicle() {
        return body.vehicle();
    }

    @Override
    public int lane() {
        return body.lane();
    }

    @Override
    public boolean isChangingLane() {
        return body.isChangingLane();
    }

    @Override
    public boolean isWrecked() {
        return body.isWrecked();
    }

    @Override
    public boolean isFree(int lane, List<String> company) {
        return carriageway.isFree(
                body, lane, other -> company.contains(other.vehicle().id()), nowS());
    }

    @Override
    public void startLaneChange(int lane) {
        body.startLaneChange(lane, nowS());
    }

    private double commandMps2(Member.Role role) {
        Acc acc = platoon.settings().control().acc();
        return switch (role) {
            case LEADS -> Math.min(platoon.plan().commandMps2().applyAsDouble(pilot), acc.limitMps2(pilot));
            case FOLLOWS -> pilot.followMps2(platoon.topSpeedMps());
            case APPROACHES -> approachMps2();
            case ON_ITS_OWN -> {
                pilot.cruiseAt(platoon.settings().speedMps().orElseThrow());
                yield acc.accelerationMps2(pilot);
            }
        };
    }

    /** Critically damped on the radar alone, so that the approach is safe whatever the radio does. */
    private double approachMps2() {
        pilot.cruiseAt(platoon.topSpeedMps() + Member.APPROACH_SURPLUS_MPS);
        double closingMps2 = pilot.radar()
                .map(tail -> 0.16 * (tail.gapM() - member.approachGapM())
                        + 0.8 * (tail.speedMps() - pilot.own().speedMps()))
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(pilot.cruiseMps2(), closingMps2);
    }

    private double nowS() {
        return carriageway.context().nowS();
    }
}
