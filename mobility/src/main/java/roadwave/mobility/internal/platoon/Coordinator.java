package roadwave.mobility.internal.platoon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Signal;

/** The leader's side of the manoeuvres. It allows one at a time, and changes the formation only on news of success. */
final class Coordinator {
    private static final double PATIENCE_S = 60;

    private final Member leader;
    private final DrivingContext context;
    /** By sender, the newest exchange of any kind, and the newest that told of a success. */
    private final Map<String, Long> newestExchanges = new HashMap<>();

    private final Map<String, Long> newestSuccesses = new HashMap<>();
    /** An entry for each order to change lane that a follower has yet to confirm. */
    private final List<String> unconfirmedIds = new ArrayList<>();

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
        // What a later signal has overtaken must neither take a grant nor end one.
        boolean isNewest = noteIfNewest(newestExchanges, senderId, request);
        if (request.kind() == Signal.Kind.MAY_I_JOIN) {
            return consent(isNewest && grant(senderId, patienceS(movers)), withMovers);
        }
        if (request.kind() == Signal.Kind.MAY_I_LEAVE) {
            // A consent that overtook an order would leave the member behind in the old lane.
            boolean mayPart = isNewest && isMember && !unconfirmedIds.contains(senderId);
            return consent(
                    mayPart && grant(senderId, patienceS(movers)),
                    leader.pilot().formation());
        }
        if (request.kind() != Signal.Kind.CANCEL && noteIfNewest(newestSuccesses, senderId, request)) {
            if (request.kind() == Signal.Kind.JOINED && !isMember) {
                announce(withMovers);
            } else if (request.kind() == Signal.Kind.LEFT && isMember) {
                announce(others);
            }
        }
        if (isNewest) {
            release(senderId);
        }
        return Signal.of(Signal.Kind.YES);
    }

    private static boolean noteIfNewest(Map<String, Long> newest, String senderId, Signal signal) {
        return newest.merge(senderId, signal.exchange(), Math::max) == signal.exchange();
    }

    private Signal consent(boolean isGranted, List<String> formation) {
        return Signal.of(isGranted ? Signal.Kind.YES : Signal.Kind.NO, leader.chassis.lane(), formation);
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
            orderLane(lane);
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
        Signal news = Signal.of(Signal.Kind.NEW_FORMATION, 0, formation);
        followerIds().forEach(id -> leader.courier.insist(id, news, () -> {}));
    }

    private void orderLane(int lane) {
        for (String id : followerIds()) {
            unconfirmedIds.add(id);
            leader.courier.insist(
                    id, Signal.of(Signal.Kind.CHANGE_LANE, lane, List.of()), () -> unconfirmedIds.remove(id));
        }
    }

    private List<String> followerIds() {
        return leader.pilot().formation().stream().skip(1).toList();
    }
}
