package roadwave.mobility.internal.platoon;

import java.util.List;
import java.util.stream.Stream;
import roadwave.mobility.internal.DrivingContext;

/** The leader's side of the manoeuvres. It allows one at a time, and changes the formation only on news of success. */
final class Coordinator {
    private final Member leader;
    private final DrivingContext context;
    private String grantedTo = "";
    private double grantEndsS;

    Coordinator(Member leader, DrivingContext context) {
        this.leader = leader;
        this.context = context;
    }

    Signal answer(String senderId, Signal request) {
        List<String> others = leader.pilot.formation().stream()
                .filter(id -> !id.equals(senderId))
                .toList();
        List<String> withSender =
                Stream.concat(others.stream(), Stream.of(senderId)).toList();
        boolean isMember = others.size() < leader.pilot.formation().size();
        if (request.kind() == Signal.Kind.MAY_I_JOIN || request.kind() == Signal.Kind.MAY_I_LEAVE) {
            return Signal.of(grant(senderId) ? Signal.Kind.YES : Signal.Kind.NO, leader.body.lane(), withSender);
        }
        if (request.kind() == Signal.Kind.JOINED && !isMember) {
            announce(withSender);
        } else if (request.kind() == Signal.Kind.LEFT && isMember) {
            announce(others);
        }
        release(senderId);
        return Signal.of(Signal.Kind.YES);
    }

    void changeLane(int lane) {
        leader.log("lane change requested", "to lane " + lane);
        if (leader.body.isWrecked()) {
            leader.log("lane change aborted", "crashed");
        } else if (grantedTo.equals(leader.id()) || !grant(leader.id())) {
            leader.log("lane change aborted", "another manoeuvre is under way");
        } else {
            poll(1, lane);
        }
    }

    /** Asks one follower after the other, and then gives the order. */
    private void poll(int member, int lane) {
        List<String> formation = leader.pilot.formation();
        if (member < formation.size()) {
            leader.courier.ask(
                    formation.get(member),
                    Signal.of(Signal.Kind.IS_LANE_FREE, lane, List.of()),
                    free -> poll(member + 1, lane),
                    () -> abortLaneChange(formation.get(member)));
        } else if (leader.isWayFree(lane)) {
            String detail = "to lane " + lane + (lane == leader.body.lane() ? ", where the leader is already" : "");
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

    private boolean grant(String id) {
        if (grantedTo.isEmpty() || grantedTo.equals(id) || context.nowS() > grantEndsS) {
            grantedTo = id;
            grantEndsS = context.nowS() + Member.PATIENCE_S;
        }
        return grantedTo.equals(id);
    }

    private void release(String id) {
        grantedTo = grantedTo.equals(id) ? "" : grantedTo;
    }

    private void announce(List<String> formation) {
        leader.adopt(formation);
        tellFollowers(Signal.of(Signal.Kind.NEW_FORMATION, 0, formation));
    }

    private void tellFollowers(Signal news) {
        leader.pilot.formation().stream().skip(1).forEach(id -> leader.courier.insist(id, news, () -> {}));
    }
}
