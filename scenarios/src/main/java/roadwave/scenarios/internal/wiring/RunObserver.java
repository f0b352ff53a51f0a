package roadwave.scenarios.internal.wiring;

import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.station.Network;
import roadwave.mobility.internal.Fleet;
import roadwave.phy.internal.access.Access;

/** Follows a run from outside, and changes nothing in it. */
public interface RunObserver {
    /** Called once for each run, before any vehicle enters. */
    void watch(Scheduler scheduler, Fleet fleet, Network network, Access access);
}
