package roadwave.engine.internal;

/** Orders the events of one instant: earlier constants run first. */
public enum Phase {
    /** Vehicles move, enter and leave, so that everything else sees the new positions. */
    MOBILITY,
    /** The channel follows them. */
    PROPAGATION,
    /** Frames end before others start, so that back-to-back frames do not overlap. */
    FRAME_END,
    FRAME_START,
    CHANNEL_ACCESS,
    APPLICATION,
    /** Recorders look last, and change nothing: their events stay out of the fingerprint. */
    OBSERVATION
}
