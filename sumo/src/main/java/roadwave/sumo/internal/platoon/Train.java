package roadwave.sumo.internal.platoon;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Members that drive directly behind each other, and so change lanes as one: when the first one's route needs it or
 * SUMO's driver of it wants to, and the lane is free beside all. One whose route cannot wait for that is left to SUMO.
 */
record Train(List<SumoMember> members) {
    /** For each lane to cross, the train looks for its chance this far and this long before its lane ends. */
    private static final double HORIZON_M = 100;

    private static final double HORIZON_S = 15;

    /** Likewise, when a member stops waiting for the others. */
    private static final double LAST_CHANCE_M = 15;

    private static final double LAST_CHANCE_S = 3;

    /** SUMO's wishes outlast a change that it did not make itself. */
    private static final double SETTLING_S = 5;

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
        int side =
                first.prospect(first.lane()).map(own -> wantedSide(first, own)).orElse(0);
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

    private static int wantedSide(SumoMember first, Remote.Prospect own) {
        double horizonM = HORIZON_M + HORIZON_S * first.speedMps();
        if (own.needsChangeWithin(horizonM)) {
            return Integer.signum(own.changes());
        }
        if (first.holdsLane() || first.secondsInLane() < SETTLING_S) {
            return 0;
        }
        return IntStream.of(RIGHT, LEFT)
                .filter(side -> first.remote().prefers(side)
                        && first.prospect(first.lane() + side)
                                .filter(there -> !there.needsChangeWithin(2 * horizonM))
                                .isPresent())
                .findFirst()
                .orElse(0);
    }

    private boolean canChange(int side) {
        List<String> company =
                members.stream().map(member -> member.vehicle().id()).toList();
        return members.stream()
                        .allMatch(member -> member.place().equals(members.get(0).place()))
                && members.stream().allMatch(member -> member.isFree(member.lane() + side, company));
    }

    private static boolean cannotWait(SumoMember member) {
        return member.prospect(member.lane())
                .filter(own -> own.needsChangeWithin(LAST_CHANCE_M + LAST_CHANCE_S * member.speedMps()))
                .isPresent();
    }
}
