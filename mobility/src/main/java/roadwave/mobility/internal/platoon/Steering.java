package roadwave.mobility.internal.platoon;

/** Takes a member to the lane that it wants, a lane at a time and when that is safe, and logs how that goes. */
final class Steering {
    private final Member member;
    private final Chassis chassis;
    private int wantedLane;
    private State state = State.IN_LANE;
    private boolean hasSteered;

    private enum State {
        IN_LANE,
        UNDER_WAY,
        WAITING
    }

    Steering(Member member, Chassis chassis) {
        this.member = member;
        this.chassis = chassis;
    }

    void moveTo(int lane) {
        wantedLane = lane;
        hasSteered = true;
        state = isInLane() ? State.IN_LANE : State.UNDER_WAY;
    }

    boolean isDone() {
        return state == State.IN_LANE;
    }

    boolean hasSteered() {
        return hasSteered;
    }

    private boolean isInLane() {
        return wantedLane == chassis.lane() && !chassis.isChangingLane();
    }

    int nextLane(int toward) {
        return chassis.lane() + Integer.signum(toward - chassis.lane());
    }

    void step() {
        if (state == State.IN_LANE) {
            return;
        }
        if (isInLane()) {
            enter(State.IN_LANE, "lane changed", "to lane " + wantedLane);
        } else if (chassis.isWrecked()) {
            enter(State.IN_LANE, "lane change aborted", "crashed");
        } else if (!chassis.isChangingLane() && member.isWayFree(wantedLane)) {
            state = State.UNDER_WAY;
            chassis.startLaneChange(nextLane(wantedLane));
        } else if (!chassis.isChangingLane()) {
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
