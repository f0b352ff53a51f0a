package roadwave.sidelink.internal;

import java.util.List;
import roadwave.phy.internal.access.Priority;

/**
 * One station's congestion control, by ETSI TS 103 574: the busy ratio (CBR) limits the share of the grid that the
 * station may take (CR). A message pays for its share with a time of silence, and one that comes too soon loses its
 * copies, or is dropped.
 */
final class OccupancyLimit {
    private static final int WINDOW_MS = 1000;
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final List<Double> BUSY_RATIOS = List.of(0.3, 0.65, 0.8, NONE);

    private final Pool pool;

    /** By priority: the slot until which earlier messages have paid. */
    private final double[] paidUntilSlots = new double[Priority.values().length];

    OccupancyLimit(Pool pool) {
        this.pool = pool;
    }

    static double limitAt(double busyRatio, Priority priority) {
        List<Double> limits = switch (priority) {
            case HIGHEST -> List.of(NONE, NONE, 0.02, 0.02);
            case HIGH, NORMAL -> List.of(NONE, 0.03, 0.006, 0.003);
            case LOW -> List.of(NONE, 0.02, 0.004, 0.002);
        };
        int column = 0;
        while (busyRatio > BUSY_RATIOS.get(column)) {
            column++;
        }
        return limits.get(column);
    }

    /** How many transmissions a message may have; 0 drops it. It may owe for one, but never for a copy. */
    int admit(Message message, long nowSlot, double busyRatio) {
        double limit = limitAt(busyRatio, message.priority);
        if (limit == NONE) {
            return pool.transmissions();
        }
        // The standard has one limit for both of the middle priorities.
        int account = (message.priority == Priority.HIGH ? Priority.NORMAL : message.priority).ordinal();
        double costSlots = (double) message.width / pool.grid().subchannels() / limit;
        double mostSavedSlots = pool.timing().periodSlots() + (pool.transmissions() - 1) * costSlots;
        double savedSlots = Math.min((double) nowSlot - paidUntilSlots[account], mostSavedSlots);
        // CAMs keep the account near empty, so another message may borrow from the standard's window, and they repay.
        if (savedSlots < (message.packet.sequence() < 0 ? -pool.grid().slotsIn(WINDOW_MS) : 0)) {
            return 0;
        }
        int transmissions = Math.max(1, Math.min(pool.transmissions(), (int) (savedSlots / costSlots)));
        paidUntilSlots[account] = (double) nowSlot - savedSlots + transmissions * costSlots;
        return transmissions;
    }
}
