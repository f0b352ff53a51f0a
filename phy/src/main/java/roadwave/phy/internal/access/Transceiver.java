package roadwave.phy.internal.access;

import roadwave.mobility.internal.Vehicle;

/** What can be read of one radio. Its times count from when it was attached. */
public interface Transceiver {
    Vehicle vehicle();

    double txPowerMw();

    /** The time for which it has been sending, receiving or sensing a busy channel. */
    long busyNs(long nowNs);

    /** The time that ETSI's busy ratio counts, which depends on no setting of the receiver. */
    long etsiBusyNs(long nowNs);
}
