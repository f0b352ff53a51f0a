package roadwave.phy.internal.access;

/** How urgent a packet is. Each technology maps this to its own classes of traffic. */
public enum Priority {
    HIGHEST,
    HIGH,
    NORMAL,
    LOW
}
