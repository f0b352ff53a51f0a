package roadwave.mobility.internal.platoon;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Signal;
import roadwave.mobility.internal.control.Pilot;

/** A vehicle that is, was or wants to be in a platoon: its pilot, and its side of the manoeuvres. */
public final class Member {
    /** How much faster than the platoon a joiner may catch up. */
    public static final double APPROACH_SURPLUS_MPS = 30 / 3.6;

    private static final double APPROACH_MARGIN_M = 10;

    final Chassis chassis;
    final Courier courier;
    final Steering steering;
    final Coordinator coordinator;
    private final Lineup platoon;
    private final Pilot pilot;
    private final DrivingContext context;
    private final boolean isFirst;
    private Pilot.Ahead ahead = Pilot.Ahead.NOTHING;
    private long formationExchange;
    private long laneExchange;
    private @Nullable Task task;

    /** Who says how it drives. */
    public enum Role {
        /** The platoon's leader profile. */
        LEADS,
        /** The platoon's controller. */
        FOLLOWS,
        /** It catches up with the platoon ahead that it may join. */
        APPROACHES,
        ON_ITS_OWN
    }

    /**
     * A manoeuvre that it has been granted.
     *
     * @param promised the formation that it will be in afterwards
     */
    private record Task(Errand errand, String leaderId, List<String> promised, double patienceS, double startS) {}

    Member(Lineup platoon, Chassis chassis, Pilot pilot, DrivingContext context) {
        this.platoon = platoon;
        this.chassis = chassis;
        this.pilot = pilot;
        this.context = context;
        isFirst = id().equals(platoon.memberIds().get(0));
        steering = new Steering(this, chassis);
        courier = new Courier(chassis.vehicle(), context, this::answer);
        coordinator = new Coordinator(this, context);
        arrange(platoon.memberIds().contains(id()) ? platoon.memberIds() : List.of(id()));
    }

    public String id() {
        return chassis.vehicle().id();
    }

    public Pilot pilot() {
        return pilot;
    }

    /** Starts a control step. {@code heldBack} is as for {@link Pilot#canFollow}. */
    public Role role(Pilot.Ahead seen, boolean heldBack) {
        ahead = seen;
        if (pilot.canFollow(seen, heldBack)) {
            return Role.FOLLOWS;
        }
        if (isBehindTail()) {
            return Role.APPROACHES;
        }
        return isFirst && pilot.place() == 0 ? Role.LEADS : Role.ON_ITS_OWN;
    }

    /** The gap from which a joiner hands over to the platoon's controller. */
    public double approachGapM() {
        return pilot.steadyGapM() + APPROACH_MARGIN_M;
    }

    /** Whether a manoeuvre has given it a lane, which it then keeps. */
    public boolean holdsLane() {
        return steering.hasSteered();
    }

    /** Changes lane when that is safe, and advances a manoeuvre. Called about every 100 ms. */
    public void manoeuvre() {
        steering.step();
        if (task == null) {
            return;
        }
        if (chassis.isWrecked()) {
            abort(task.errand(), task.leaderId(), "crashed");
        } else if (steering.isDone() && (task.errand().parts() || isInPosition())) {
            complete(task);
        } else if (context.nowS() > task.startS() + task.patienceS() && !chassis.isChangingLane()) {
            abort(task.errand(), task.leaderId(), "not possible within " + (int) task.patienceS() + " s");
        }
    }

    String leaderId() {
        return pilot.formation().get(0);
    }

    /** While it has a manoeuvre of its own, a leader grants none. */
    boolean isBusy() {
        return task != null;
    }

    void adopt(List<String> formation) {
        String followedId = pilot.predecessorId();
        arrange(formation);
        if (!pilot.predecessorId().equals(followedId)) {
            log("follows", pilot.place() > 0 ? pilot.predecessorId() : "nobody");
        }
    }

    /** Whether the next lane toward the given one is free of everybody but those who would move along. */
    boolean isWayFree(int lane) {
        return lane == chassis.lane()
                || chassis.isFree(
                        steering.nextLane(lane), task != null && task.errand().parts() ? List.of() : pilot.formation());
    }

    /** With all that it leads. */
    void askToJoin(Errand errand, String leaderId) {
        log(errand.requested(), "");
        List<String> own = pilot.formation();
        if (own.contains(leaderId) || pilot.place() > 0) {
            log(errand.aborted(), own.contains(leaderId) ? "in that platoon already" : "its leader is gone");
            return;
        }
        courier.ask(
                leaderId,
                Signal.withFollowers(Signal.Kind.MAY_I_JOIN, own),
                grant -> {
                    if (own.size() > 1 && grant.lane() != chassis.lane()) {
                        coordinator.changeLane(grant.lane());
                    } else {
                        steering.moveTo(grant.lane());
                    }
                    task = new Task(errand, leaderId, grant.formation(), Coordinator.patienceS(own), context.nowS());
                },
                () -> abort(errand, leaderId, "no consent from the leader"));
    }

    void askToLeave(int lane) {
        if (pilot.place() > 0 && lane == chassis.lane()) {
            log(Errand.LEAVE.requested(), "");
            log(Errand.LEAVE.aborted(), "the platoon is in that lane");
        } else {
            askToPart(Errand.LEAVE, formation -> {
                steering.moveTo(lane);
                return List.of(id());
            });
        }
    }

    void askToSplit() {
        askToPart(Errand.SPLIT, formation -> formation.subList(formation.indexOf(id()), formation.size()));
    }

    public void log(String event, String detail) {
        context.listener().happened(id(), event, detail);
    }

    /** {@code begin} runs on consent. From the leader's formation, which may be newer, it makes the one that is to be. */
    private void askToPart(Errand errand, UnaryOperator<List<String>> begin) {
        log(errand.requested(), "");
        String leaderId = leaderId();
        if (pilot.place() == 0) {
            log(errand.aborted(), "not in the platoon");
        } else {
            courier.ask(
                    leaderId,
                    Signal.of(Signal.Kind.MAY_I_LEAVE),
                    grant -> task = new Task(
                            errand,
                            leaderId,
                            begin.apply(grant.formation()),
                            Coordinator.patienceS(List.of(id())),
                            context.nowS()),
                    () -> abort(errand, leaderId, "no consent from the leader"));
        }
    }

    private void arrange(List<String> formation) {
        pilot.setFormation(formation);
        if (platoon.control().slotted()) {
            context.radio().slot(pilot);
        }
    }

    private boolean isBehindTail() {
        return task != null
                && !task.errand().parts()
                && ahead.id().equals(task.promised().get(task.promised().indexOf(id()) - 1));
    }

    private boolean isInPosition() {
        return isBehindTail() && ahead.gapM() < approachGapM() + 1 && Math.abs(pilot.closingSpeedMps()) < 1;
    }

    private Signal answer(String senderId, Signal request) {
        switch (request.kind()) {
            case NEW_FORMATION -> {
                // A repeat of older news may arrive after newer, or after this member has left.
                if (request.exchange() > formationExchange && pilot.place() > 0) {
                    formationExchange = request.exchange();
                    adopt(request.formation());
                }
            }
            case CHANGE_LANE -> {
                if (request.exchange() > laneExchange && pilot.place() > 0) {
                    laneExchange = request.exchange();
                    steering.moveTo(request.lane());
                }
            }
            case IS_LANE_FREE -> {
                return Signal.of(isWayFree(request.lane()) ? Signal.Kind.YES : Signal.Kind.NO);
            }
            default -> {
                return coordinator.answer(senderId, request);
            }
        }
        return Signal.of(Signal.Kind.YES);
    }

    private void complete(Task done) {
        task = null;
        List<String> own = done.errand().parts() ? done.promised() : pilot.formation();
        if (done.errand().parts()) {
            coordinator.announce(own);
        } else {
            adopt(done.promised());
        }
        courier.insist(
                done.leaderId(),
                Signal.withFollowers(done.errand().parts() ? Signal.Kind.LEFT : Signal.Kind.JOINED, own),
                () -> log(done.errand().done(), ""));
    }

    private void abort(Errand errand, String leaderId, String reason) {
        task = null;
        steering.moveTo(chassis.lane());
        log(errand.aborted(), reason);
        courier.ask(leaderId, Signal.of(Signal.Kind.CANCEL), answer -> {}, () -> {});
    }
}
