package roadwave.phy.internal.access;

/** Why a packet was given up. */
public enum Failure {
    QUEUE_FULL,
    UNACKNOWLEDGED,
    DEPARTED
}
