package roadwave.facilities.internal.dcc;

import roadwave.facilities.CongestionControl;

/** A built-in congestion control, of which more is known before a run than of a user's. */
public interface StandardControl extends CongestionControl {
    /** The least time between frames of this airtime that the gate allows, on an idle channel. */
    long shortestIntervalNs(long airtimeNs);
}
