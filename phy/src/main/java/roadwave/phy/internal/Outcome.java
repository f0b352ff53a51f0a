package roadwave.phy.internal;

import java.util.Locale;

/** The fate of a frame at one receiver: reception, or exactly one cause of loss. */
public enum Outcome {
    RECEIVED,
    /** It arrived under the sensitivity, whatever the receiver was doing. */
    BELOW_SENSITIVITY,
    /** The receiver was sending. */
    HALF_DUPLEX,
    /** The receiver was locked on to an earlier frame. */
    RECEIVER_BUSY,
    /** It would have been lost to noise even with no other frame on air. */
    NOISE,
    /** It would have been decoded but for other frames. */
    COLLISION,
    /** It was decoded, and then dropped by one of the scenario's faults. */
    FAULT,
    /** It was never sent: the sender's queue was full. */
    QUEUE_DROP,
    /** The receiver left the simulation first, or the sender did while the frame was queued. */
    DEPARTED,
    /** It was never sent: the access layer dropped it to keep the sender's channel occupancy limit. */
    CONGESTION_CONTROL;

    /** The spelling in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
