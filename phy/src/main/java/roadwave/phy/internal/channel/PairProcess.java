package roadwave.phy.internal.channel;

import roadwave.engine.internal.Time;

/**
 * A value that each pair of radios carries along as the two drive. It holds no state, and a key stands for all that is
 * random in it. A link state is 1 behind a vehicle and 0 otherwise.
 */
interface PairProcess {
    /** An instant within a step of the {@link PairGrid}, and the one of {@link #PARTS} that it falls into. */
    record Moment(double share, int part) {
        static final long STEP_NS = 100 * Time.MILLISECOND_NS;
        static final int PARTS = 32;

        /** Frames that are still queued when a run ends may start after its last step. */
        static Moment after(long sinceStepNs) {
            long withinNs = Math.min(sinceStepNs, STEP_NS - 1);
            return new Moment((double) withinNs / STEP_NS, (int) (withinNs * PARTS / STEP_NS));
        }
    }

    boolean dependsOnLinkState();

    /** A pair's key is added to this to give its key in one step. */
    long stepKey(long step);

    /** The value of a pair with no known past, from the mean of its two odometers. */
    double unfollowed(long pairKey, int state, double odometerM);

    /** The value at the end of a step that began with the given value and state. */
    double next(double value, int state, double drivenM, long key);

    /** The value on the way to {@link #next}; {@code drivenM} is that of the whole step. */
    double within(double value, int state, double drivenM, long key, Moment moment);
}
