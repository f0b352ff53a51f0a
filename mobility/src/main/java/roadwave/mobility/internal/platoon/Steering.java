package roadwave.mobility.internal.platoon;

import roadwave.mobility.internal.road.RoadVehicle;

/** Takes a member to the lane that it wants, a lane at a time and when that is safe, and logs how that goes. */
final class Steering {
    private final Member member;
    private final RoadVehicle body;
    private int wantedLane;
    private State state = State.IN_LANE;

    private enum State {
        IN_LANE,
        UNDER_WAY,
        WAITING
    }

    Steering(Member member, RoadVehicle body) {
        this.member = member;
        this.body = body;
        wantedLane = body.lane();
    }

    void moveTo(int lane) {
        wantedLane = lane;
        state = isInLane() ? State.IN_LANE : State.UNDER_WAY;
    }

    boolean isInLane() {
        return wantedLane == body.lane() && !body.isChangingLane();
    }

    int nextLane(int toward) {
        return body.lane() + Integer.signum(toward - body.lane());
    }

    void step(double nowS) {
        if (state == State.IN_LANE) {
            return;
        }
        if (isInLane()) {
            enter(State.IN_LANE, "lane changed", "to lane " + wantedLane);
        } else if (body.isWrecked()) {
            enter(State.IN_LANE, "lane change aborted", "crashed");
        } else if (!body.isChangingLane() && member.isWayFree(wantedLane)) {
            state = State.UNDER_WAY;
            body.startLaneChange(nextLane(wantedLane), nowS);
        } else if (!body.isChangingLane()) {
            enter(State.WAITING, "lane change waits", "lane " + nextLane(wantedLane) + " is not free");
        }
    }

    private void enter(State next, String event, String detail) {
        if (next != state) {
            state = next;
            member.log(event, detail);
        }
    }
}
