package roadwave.mobility.internal.platoon;

import java.util.List;
import java.util.stream.Stream;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Signal;

/** The leader's side of the manoeuvres. It allows one at a time, and changes the formation only on news of success. */
final class Coordinator {
    private static final double PATIENCE_S = 60;

    private final Member leader;
    private final DrivingContext context;
    private String grantedTo = "";
    private double grantEndsS;

    Coordinator(Member leader, DrivingContext context) {
        this.leader = leader;
        this.context = context;
    }

    /** How long a granted manoeuvre of these vehicles may take before both sides drop it. A platoon comes from farther. */
    static double patienceS(List<String> movers) {
        return movers.size() > 1 ? 2 * PATIENCE_S : PATIENCE_S;
    }

    Signal answer(String senderId, Signal request) {
        List<String> movers =
                Stream.concat(Stream.of(senderId), request.formation().stream()).toList();
        List<String> others = leader.pilot().formation().stream()
                .filter(id -> !movers.contains(id))
                .toList();
        List<String> withMovers =
                Stream.concat(others.stream(), movers.stream()).toList();
        boolean isMember = leader.pilot().formation().contains(senderId);
        if (request.kind() == Signal.Kind.MAY_I_JOIN || request.kind() == Signal.Kind.MAY_I_LEAVE) {
            return Signal.of(
                    grant(senderId, patienceS(movers)) ? Signal.Kind.YES : Signal.Kind.NO,
                    leader.chassis.lane(),
                    withMovers);
        }
        if (request.kind() == Signal.Kind.JOINED && !isMember) {
            announce(withMovers);
        } else if (request.kind() == Signal.Kind.LEFT && isMember) {
            announce(others);
        }
        release(senderId);
        return Signal.of(Signal.Kind.YES);
    }

    void changeLane(int lane) {
        leader.log("lane change requested", "to lane " + lane);
        if (leader.chassis.isWrecked()) {
            leader.log("lane change aborted", "crashed");
        } else if (grantedTo.equals(leader.id()) || !grant(leader.id(), PATIENCE_S)) {
            leader.log("lane change aborted", "another manoeuvre is under way");
        } else {
            poll(1, lane);
        }
    }

    /** Asks one follower after the other, and then gives the order. */
    private void poll(int member, int lane) {
        List<String> formation = leader.pilot().formation();
        if (member < formation.size()) {
            leader.courier.ask(
                    formation.get(member),
                    Signal.of(Signal.Kind.IS_LANE_FREE, lane, List.of()),
                    free -> poll(member + 1, lane),
                    () -> abortLaneChange(formation.get(member)));
        } else if (leader.isWayFree(lane)) {
            String detail = "to lane " + lane + (lane == leader.chassis.lane() ? ", where the leader is already" : "");
            leader.steering.moveTo(lane);
            tellFollowers(Signal.of(Signal.Kind.CHANGE_LANE, lane, List.of()));
            leader.log("lane change ordered", detail);
            release(leader.id());
        } else {
            abortLaneChange(leader.id());
        }
    }

    private void abortLaneChange(String memberId) {
        leader.log("lane change aborted", memberId + " did not report the lane free");
        release(leader.id());
    }

    private boolean grant(String id, double patienceS) {
        if (leader.isBusy() || leader.pilot().place() > 0) {
            return false;
        }
        if (grantedTo.isEmpty() || grantedTo.equals(id) || context.nowS() > grantEndsS) {
            grantedTo = id;
            grantEndsS = context.nowS() + patienceS;
        }
        return grantedTo.equals(id);
    }

    private void release(String id) {
        grantedTo = grantedTo.equals(id) ? "" : grantedTo;
    }

    void announce(List<String> formation) {
        leader.adopt(formation);
        tellFollowers(Signal.of(Signal.Kind.NEW_FORMATION, 0, formation));
    }

    private void tellFollowers(Signal news) {
        leader.pilot().formation().stream().skip(1).forEach(id -> leader.courier.insist(id, news, () -> {}));
    }
}
