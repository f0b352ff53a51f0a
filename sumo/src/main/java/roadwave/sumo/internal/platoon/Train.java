package roadwave.sumo.internal.platoon;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Members that drive directly behind each other, and so change lanes as one: when SUMO's driver of the first wants to,
 * and the lane is free beside all. One whose route cannot wait for that is left to SUMO.
 */
record Train(List<SumoMember> members) {
    private static final double PATIENCE_S = 8;

    /** A member is left to SUMO this long before its lane ends, or this far. */
    private static final double LAST_CHANCE_S = 3;

    private static final double LAST_CHANCE_M = 15;
    private static final int LEFT = 1;
    private static final int RIGHT = -1;

    /** Returns those who must find their own way. */
    Set<SumoMember> steer() {
        if (members.stream().anyMatch(SumoMember::isChangingLane)) {
            return Set.of();
        }
        SumoMember first = members.get(0);
        if (members.size() == 1) {
            first.remote().allow(first.holdsLane() ? Remote.LaneFreedom.FOR_THE_ROUTE : Remote.LaneFreedom.ALL);
            return Set.of();
        }
        int side = wantedSide(first);
        if (side != 0 && canChange(side)) {
            first.member().log("lane change", "as one, to lane " + (first.lane() + side));
            members.forEach(member -> member.startLaneChange(member.lane() + side));
            return Set.of();
        }
        Set<SumoMember> released = members.stream().filter(Train::cannotWait).collect(Collectors.toSet());
        members.forEach(member -> member.remote()
                .allow(released.contains(member) ? Remote.LaneFreedom.FOR_THE_ROUTE : Remote.LaneFreedom.NONE));
        return released;
    }

    private static int wantedSide(SumoMember first) {
        LaneWish right = first.remote().wish(RIGHT);
        LaneWish left = first.remote().wish(LEFT);
        LaneWish stronger = right.compareTo(left) >= 0 ? right : left;
        if (stronger == LaneWish.NONE || (stronger == LaneWish.COMFORT && first.holdsLane())) {
            return 0;
        }
        return stronger == right ? RIGHT : LEFT;
    }

    private boolean canChange(int side) {
        List<String> company =
                members.stream().map(member -> member.vehicle().id()).toList();
        return members.stream()
                        .allMatch(member -> member.place().equals(members.get(0).place()))
                && members.stream().allMatch(member -> member.isFree(member.lane() + side, company));
    }

    private static boolean cannotWait(SumoMember member) {
        Remote remote = member.remote();
        double waitedS = member.waitForRoute(!member.place().isInJunction()
                && (remote.wish(RIGHT) == LaneWish.ROUTE || remote.wish(LEFT) == LaneWish.ROUTE));
        return waitedS > PATIENCE_S
                || (waitedS > 0
                        && remote.reachesM().get(member.lane())
                                < LAST_CHANCE_M
                                        + LAST_CHANCE_S
                                                * member.member().pilot().own().speedMps());
    }
}
