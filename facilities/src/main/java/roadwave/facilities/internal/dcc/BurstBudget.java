package roadwave.facilities.internal.dcc;

import roadwave.engine.internal.Time;

/**
 * How many urgent messages may pass the gate: 20 in a burst of 1 s, and one burst in 10 s.
 *
 * <p>Source: the C2C-CC profile, as Vanetza implements it.
 */
final class BurstBudget {
    private static final int MESSAGES = 20;
    private static final long BURST_NS = Time.SECOND_NS;
    private static final long PERIOD_NS = 10 * Time.SECOND_NS;

    private long burstStartNs = -PERIOD_NS;
    private int spent;

    /** Takes one message from the budget, if there is one. */
    boolean spend(long nowNs) {
        if (nowNs - burstStartNs >= PERIOD_NS) {
            burstStartNs = nowNs;
            spent = 0;
        }
        if (spent == MESSAGES || nowNs - burstStartNs >= BURST_NS) {
            return false;
        }
        spent++;
        return true;
    }
}
