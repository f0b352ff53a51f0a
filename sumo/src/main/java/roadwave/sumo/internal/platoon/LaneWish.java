package roadwave.sumo.internal.platoon;

/** Why SUMO's driver wants the lane on one side, from the weakest reason to the strongest. */
enum LaneWish {
    NONE,
    /** To overtake, or to keep right. */
    COMFORT,
    /** The route cannot go on in this lane. */
    ROUTE;

    // Bits of SUMO's lane-change state.
    private static final int STAY = 1;
    private static final int LEFT = 1 << 1;
    private static final int RIGHT = 1 << 2;
    private static final int STRATEGIC = 1 << 3;
    private static final int SPEED_GAIN = 1 << 5;
    private static final int KEEP_RIGHT = 1 << 6;

    static LaneWish of(int state, int side) {
        // While its own changes are off, SUMO reports all that it overruled: a reason to stay beside one to go.
        if ((state & STAY) != 0 || (state & (side > 0 ? LEFT : RIGHT)) == 0) {
            return NONE;
        }
        if ((state & STRATEGIC) != 0) {
            return ROUTE;
        }
        return (state & (SPEED_GAIN | KEEP_RIGHT)) != 0 ? COMFORT : NONE;
    }
}
