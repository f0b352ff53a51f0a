package roadwave.phy.internal.access;

/** Why a packet was given up. */
public enum Failure {
    QUEUE_FULL,
    UNACKNOWLEDGED,
    DEPARTED,
    /** Sending it would have broken the limit on the sender's channel occupancy. */
    CONGESTION_CONTROL
}
