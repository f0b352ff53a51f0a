package roadwave.phy.internal.medium;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.channel.Signals;

/**
 * Each radio's net busy ratio: the airtime of the frames that it sends, or that reach it with ETSI's busy level, over
 * the last whole 100 ms. Repetitions are left out, or a rule that sets their number by it would swing between extremes.
 *
 * <p>Validity: light load, since frames that overlap count each in full.
 */
public final class NetLoad implements MediumListener {
    private static final long WINDOW_NS = 100 * Time.MILLISECOND_NS;
    private static final double BUSY_MW = Decibels.toRatio(RadioSettings.ETSI_BUSY_DBM);

    private final Scheduler scheduler;
    private long windowStartNs;

    // By slot: the airtime that has ended in this window, and in the one before.
    private long[] currentNs = {};
    private long[] lastNs = {};

    public NetLoad(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The ratio at a vehicle that has just entered, for as long as it stays; NaN until it has heard a whole window. */
    public DoubleSupplier follow(Vehicle vehicle) {
        int slot = vehicle.slot();
        if (slot >= currentNs.length) {
            currentNs = Arrays.copyOf(currentNs, 2 * slot + 2);
            lastNs = Arrays.copyOf(lastNs, currentNs.length);
        }
        long enteredNs = scheduler.nowNs();
        return () -> {
            advance();
            return enteredNs > windowStartNs - WINDOW_NS ? Double.NaN : (double) lastNs[slot] / WINDOW_NS;
        };
    }

    @Override
    public void frameEnded(Transmission transmission) {
        Burst burst = transmission.frame().burst();
        if (burst != null && burst.isRepeating()) {
            return;
        }
        advance();
        long airtimeNs = scheduler.nowNs() - transmission.startNs();
        Signals signals = transmission.signals;
        for (int signal = 0; signal < signals.count; signal++) {
            currentNs[signals.slots[signal]] += airtimeNs * (1 - FastMath.isUnder(signals.powersMw[signal], BUSY_MW));
        }
        if (transmission.radio().isAttached) {
            currentNs[transmission.sender().slot()] += airtimeNs;
        }
    }

    private void advance() {
        while (scheduler.nowNs() >= windowStartNs + WINDOW_NS) {
            System.arraycopy(currentNs, 0, lastNs, 0, currentNs.length);
            Arrays.fill(currentNs, 0);
            windowStartNs += WINDOW_NS;
        }
    }
}
