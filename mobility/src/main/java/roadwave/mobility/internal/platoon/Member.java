package roadwave.mobility.internal.platoon;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.control.Acc;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.RoadVehicle;

/** A vehicle that is, was or wants to be in a platoon: its body, its pilot and its side of the manoeuvres. */
final class Member {
    /** How long a granted join or leave may take before both sides drop it. */
    static final double PATIENCE_S = 60;

    private static final double APPROACH_MARGIN_M = 10;
    private static final double APPROACH_SURPLUS_MPS = 30 / 3.6;

    final RoadVehicle body;
    final Pilot pilot;
    final Courier courier;

    final Steering steering;
    private final Platoon platoon;
    private final Carriageway carriageway;
    private @Nullable RoadVehicle ahead;

    private long formationExchange;
    private long laneExchange;
    private Task task = Task.NONE;
    private double taskEndsS;
    /** The formation that a joiner has been promised. */
    private List<String> promised = List.of();

    private enum Task {
        NONE,
        APPROACHING,
        LEAVING
    }

    Member(Platoon platoon, Carriageway carriageway, RoadVehicle body) {
        this.platoon = platoon;
        this.carriageway = carriageway;
        this.body = body;
        steering = new Steering(this, body);
        pilot = new Pilot(body.vehicle(), platoon.settings().control(), Platoon.STEP_S, carriageway.context());
        courier = new Courier(body.vehicle(), carriageway.context(), this::answer);
        adopt(List.of(id()));
    }

    String id() {
        return body.vehicle().id();
    }

    void adopt(List<String> formation) {
        String followedId = pilot.predecessorId();
        pilot.setFormation(formation);
        if (nowS() > 0 && !pilot.predecessorId().equals(followedId)) {
            log("follows", pilot.index() > 0 ? pilot.predecessorId() : "nobody");
        }
        body.setFollower(pilot.index() > 0);
        if (platoon.settings().control().slotted()) {
            carriageway.context().radio().slot(pilot);
        }
    }

    /** Whether the next lane toward the given one is free of everybody but those who would move along. */
    boolean isWayFree(int lane) {
        List<String> company = task == Task.NONE ? pilot.formation() : List.of();
        return lane == body.lane()
                || carriageway.isFree(
                        body,
                        steering.nextLane(lane),
                        other -> company.contains(other.vehicle().id()),
                        nowS());
    }

    void askToJoin() {
        log("join requested", "");
        courier.ask(
                platoon.leaderId(),
                Signal.of(Signal.Kind.MAY_I_JOIN),
                grant -> {
                    promised = grant.formation();
                    begin(Task.APPROACHING, grant.lane());
                },
                () -> abort("join", "no consent from the leader"));
    }

    void askToLeave(int lane) {
        log("leave requested", "");
        if (pilot.index() == 0 || lane == body.lane()) {
            log("leave aborted", pilot.index() == 0 ? "not in the platoon" : "the platoon is in that lane");
        } else {
            courier.ask(
                    platoon.leaderId(),
                    Signal.of(Signal.Kind.MAY_I_LEAVE),
                    grant -> begin(Task.LEAVING, lane),
                    () -> abort("leave", "no consent from the leader"));
        }
    }

    /** Runs at the road's slower step: changes lane when that is safe, and advances a manoeuvre. */
    void lookAhead() {
        steering.step(nowS());
        ahead = carriageway.ahead(body, nowS());
        advanceTask();
    }

    private void advanceTask() {
        if (task != Task.NONE && body.isWrecked()) {
            abort(task == Task.LEAVING ? "leave" : "join", "crashed");
        } else if (task == Task.APPROACHING && steering.isInLane() && isInPosition()) {
            complete(promised, Signal.Kind.JOINED, "joined");
        } else if (task == Task.LEAVING && body.isChangingLane()) {
            taskEndsS = Double.POSITIVE_INFINITY;
        } else if (task == Task.LEAVING && Double.isInfinite(taskEndsS)) {
            complete(List.of(id()), Signal.Kind.LEFT, "left");
        } else if (task != Task.NONE && nowS() > taskEndsS) {
            abort(task == Task.LEAVING ? "leave" : "join", "not possible within " + (int) PATIENCE_S + " s");
        }
    }

    /** Takes in the new positions, and sets the acceleration for the next step. */
    void control(double nowS) {
        double gapM = ahead == null ? Double.NaN : body.keepBehind(ahead, nowS);
        Pilot.Ahead seen = ahead == null || Double.isNaN(gapM)
                ? Pilot.Ahead.NOTHING
                : new Pilot.Ahead(ahead.vehicle().id(), gapM, ahead.speedMps(nowS));
        pilot.sense(seen);
        VehicleType.Engine engine = body.vehicle().type().engine();
        double commandMps2 = body.isWrecked() ? -engine.maxDecelerationMps2() : decideMps2(seen);
        body.vehicle().setCommandedAccelerationMps2(commandMps2);
        body.accelerate(engine.respondMps2(body.accelerationMps2(), commandMps2, Platoon.STEP_S));
    }

    void log(String event, String detail) {
        carriageway.context().listener().happened(id(), event, detail);
    }

    private double decideMps2(Pilot.Ahead seen) {
        Acc acc = platoon.settings().control().acc();
        if (id().equals(platoon.leaderId())) {
            return Math.min(platoon.plan().commandMps2().applyAsDouble(pilot), acc.limitMps2(pilot));
        }
        if (pilot.canFollow(seen)) {
            return pilot.followMps2(platoon.plan().topSpeedMps());
        }
        double speedMps = platoon.settings().speedMps().orElseThrow();
        if (task == Task.APPROACHING && isBehind(promised.get(promised.size() - 2))) {
            // Critically damped on the radar alone, so that the approach is safe whatever the radio does.
            pilot.cruiseAt(platoon.plan().topSpeedMps() + APPROACH_SURPLUS_MPS);
            double closingMps2 = pilot.radar()
                    .map(tail -> 0.16 * (tail.gapM() - approachGapM())
                            + 0.8 * (tail.speedMps() - pilot.own().speedMps()))
                    .orElse(Double.POSITIVE_INFINITY);
            return Math.min(pilot.cruiseMps2(), closingMps2);
        }
        pilot.cruiseAt(speedMps);
        return acc.accelerationMps2(pilot);
    }

    private boolean isBehind(String predecessorId) {
        return ahead != null && ahead.vehicle().id().equals(predecessorId);
    }

    private double approachGapM() {
        return platoon.settings().control().controller().steadyGapM(pilot.own().speedMps()) + APPROACH_MARGIN_M;
    }

    private boolean isInPosition() {
        return isBehind(promised.get(promised.size() - 2))
                && body.vehicle().gapM() < approachGapM() + 1
                && Math.abs(pilot.closingSpeedMps()) < 1;
    }

    private Signal answer(String senderId, Signal request) {
        switch (request.kind()) {
            case NEW_FORMATION -> {
                // A repeat of older news may arrive after newer, or after this member has left.
                if (request.exchange() > formationExchange && pilot.index() > 0) {
                    formationExchange = request.exchange();
                    adopt(request.formation());
                }
            }
            case CHANGE_LANE -> {
                if (request.exchange() > laneExchange && pilot.index() > 0) {
                    laneExchange = request.exchange();
                    steering.moveTo(request.lane());
                }
            }
            case IS_LANE_FREE -> {
                return Signal.of(isWayFree(request.lane()) ? Signal.Kind.YES : Signal.Kind.NO);
            }
            default -> {
                return platoon.coordinator().answer(senderId, request);
            }
        }
        return Signal.of(Signal.Kind.YES);
    }

    private void begin(Task next, int lane) {
        task = next;
        taskEndsS = nowS() + PATIENCE_S;
        steering.moveTo(lane);
    }

    private void complete(List<String> formation, Signal.Kind news, String event) {
        task = Task.NONE;
        adopt(formation);
        courier.insist(platoon.leaderId(), Signal.of(news), () -> log(event, ""));
    }

    private void abort(String manoeuvre, String reason) {
        task = Task.NONE;
        steering.moveTo(body.lane());
        log(manoeuvre + " aborted", reason);
        courier.ask(platoon.leaderId(), Signal.of(Signal.Kind.CANCEL), answer -> {}, () -> {});
    }

    private double nowS() {
        return carriageway.context().nowS();
    }
}
