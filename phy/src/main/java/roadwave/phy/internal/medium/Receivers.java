package roadwave.phy.internal.medium;

import static roadwave.phy.internal.medium.Occupancy.LOADED;
import static roadwave.phy.internal.medium.Occupancy.LOCKED;
import static roadwave.phy.internal.medium.Occupancy.SENDING;
import static roadwave.phy.internal.medium.Occupancy.SENSING;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Combining;
import roadwave.phy.internal.access.Copies;

/**
 * Every half-duplex receiver, by slot: which frame it locks on to, and when its medium is busy. A frame changes hundreds
 * of them, so they lie in arrays, and a {@link Radio} is only called where its MAC has asked.
 */
final class Receivers {
    private static final double ETSI_BUSY_MW = Decibels.toRatio(RadioSettings.ETSI_BUSY_DBM);

    final Occupancy occupancy = new Occupancy();
    final Levels levels;

    /** A detached radio stays until its slot is taken, and gets only silence. */
    Radio[] radios = new Radio[0];

    long[] keys = new long[0];
    boolean[] wantBroadcasts = new boolean[0];

    /** Null unless a radio has several antennas. */
    @Nullable
    Combiners combiners;

    private final Thresholds thresholds;
    private final List<Transmission> transmissions;

    /** For a locked receiver: the id of the transmission in the high half, and its strong signal in the low one. */
    private long[] locks = new long[0];

    /** The slots whose MACs are yet to hear of a change. They are told after a loop, so that it makes no calls. */
    private int[] changed = new int[0];

    private int changedCount;

    /** The frames that arrived within the time that it takes to detect one, as of the last arrival. */
    private final Deque<Transmission> detecting = new ArrayDeque<>();

    /** {@code transmissions} is a live list, by id. */
    Receivers(Thresholds thresholds, List<Transmission> transmissions) {
        this.thresholds = thresholds;
        this.transmissions = transmissions;
        levels = new Levels(Math.min(thresholds.ccaMw(), ETSI_BUSY_MW), Math.max(thresholds.ccaMw(), ETSI_BUSY_MW));
    }

    void attach(Radio radio, long nowNs) {
        int slot = radio.vehicle().slot();
        open(slot, nowNs);
        radios[slot] = radio;
        keys[slot] = radio.vehicle().key();
        wantBroadcasts[slot] = true;
    }

    /** Starts to follow the power at a slot's antenna. */
    void open(int slot, long nowNs) {
        if (slot >= radios.length) {
            radios = Arrays.copyOf(radios, 2 * slot + 2);
            keys = Arrays.copyOf(keys, radios.length);
            wantBroadcasts = Arrays.copyOf(wantBroadcasts, radios.length);
            locks = Arrays.copyOf(locks, radios.length);
            changed = new int[radios.length];
        }
        levels.reset(slot);
        occupancy.reset(slot, nowNs);
    }

    /** The first slot is the radio's. */
    void combine(Combining combining, int[] slots) {
        if (combiners == null) {
            combiners = new Combiners(levels);
        }
        combiners.add(combining, slots);
    }

    /** The entry of the radio that is in the slot now. */
    int entryIn(Copies copies, int slot) {
        return copies.entry(slot, keys[slot]);
    }

    void startSending(int slot, long nowNs) {
        int flags = occupancy.flags(slot);
        if ((flags & SENDING) != 0) {
            throw new IllegalStateException(radios[slot].vehicle().id() + " is already sending");
        }
        if ((flags & LOCKED) != 0) {
            abandonLock(slot, Outcome.HALF_DUPLEX);
        }
        set(slot, (flags & ~LOCKED) | SENDING, nowNs);
        tellChanged();
    }

    void stopSending(int slot, long nowNs) {
        radios[slot].listener().transmitted();
        set(slot, occupancy.flags(slot) & ~SENDING, nowNs);
        tellChanged();
    }

    /**
     * Adds a frame's signals, and has each receiver try to lock on. A collision is provisional: when the frame ends,
     * {@link Decoder} asks whether noise alone would have lost it.
     */
    void arrive(Transmission transmission, long nowNs) {
        sense(levels.add(transmission.signals), nowNs);
        tellChanged();
        while (!detecting.isEmpty() && !startTogether(detecting.getFirst(), transmission)) {
            detecting.removeFirst();
        }
        boolean isInTie = !detecting.isEmpty() && (combiners != null || disturbsDetection());
        detecting.addLast(transmission);
        if (isInTie) {
            spoilPreambles(transmission, nowNs);
        }
        if (isInTie || combiners != null || Double.isFinite(thresholds.captureSinr())) {
            contestLocks(transmission, nowNs);
        } else {
            detect(transmission, nowNs);
        }
        tellChanged();
    }

    /** Takes a frame's signals away, and frees the receivers that had stayed locked on to it. */
    void end(Transmission transmission, long nowNs) {
        detecting.remove(transmission);
        sense(levels.remove(transmission.signals), nowNs);
        for (int index = 0; index < transmission.heldCount; index++) {
            int slot = transmission.strongSlots[transmission.held[index]];
            set(slot, occupancy.flags(slot) & ~LOCKED, nowNs);
        }
        tellChanged();
    }

    /** Whether the power has changed at a receiver that is just locking on. On a long road it mostly has not. */
    private boolean disturbsDetection() {
        for (Transmission earlier : detecting) {
            for (int signal = 0; signal < earlier.strongCount; signal++) {
                double totalMw = levels.totalMw(earlier.strongSlots[signal]);
                if (earlier.sinr(earlier.strongPowersMw[signal], totalMw) != earlier.sinrs[signal]) {
                    return true;
                }
            }
        }
        return false;
    }

    private void sense(int crossings, long nowNs) {
        double ccaMw = thresholds.ccaMw();
        for (int index = 0; index < crossings; index++) {
            int slot = levels.crossed(index);
            double totalMw = levels.totalMw(slot);
            int under = SENSING * FastMath.isUnder(totalMw, ccaMw) + LOADED * FastMath.isUnder(totalMw, ETSI_BUSY_MW);
            set(slot, (occupancy.flags(slot) | SENSING | LOADED) - under, nowNs);
        }
    }

    /** For a frame that can take no lock from another, among radios with one antenna each. */
    private void detect(Transmission transmission, long nowNs) {
        for (int signal = 0; signal < transmission.strongCount; signal++) {
            if (!transmission.has(signal, Outcome.DEPARTED)) {
                int slot = transmission.strongSlots[signal];
                double sinr = transmission.sinr(transmission.strongPowersMw[signal], levels.totalMw(slot));
                detect(transmission, signal, sinr, occupancy.flags(slot), Outcome.RECEIVER_BUSY, nowNs);
            }
        }
    }

    private void detect(Transmission transmission, int signal, double sinr, int flags, Outcome ifLocked, long nowNs) {
        int slot = transmission.strongSlots[signal];
        transmission.sinrs[signal] = sinr;
        if ((flags & (SENDING | LOCKED)) != 0) {
            transmission.setOutcome(signal, (flags & SENDING) != 0 ? Outcome.HALF_DUPLEX : ifLocked);
        } else if (sinr >= thresholds.detectionSinr()) {
            locks[slot] = (long) transmission.id << Integer.SIZE | signal;
            levels.restartPeak(slot);
            set(slot, flags | LOCKED, nowNs);
        } else {
            transmission.setOutcome(signal, Outcome.COLLISION);
        }
    }

    /** As {@link #detect}, where a receiver may give up the lock that it has. */
    private void contestLocks(Transmission transmission, long nowNs) {
        for (int signal = 0; signal < transmission.strongCount; signal++) {
            int slot = transmission.strongSlots[signal];
            int flags = occupancy.flags(slot);
            if (transmission.has(signal, Outcome.DEPARTED)) {
                continue;
            }
            if ((flags & LOCKED) != 0 && yields(slot, transmission, transmission.strongPowersMw[signal])) {
                abandonLock(slot, Outcome.COLLISION);
                flags &= ~LOCKED;
            }
            boolean isTie = (flags & LOCKED) != 0 && startTogether(lockedOn(slot), transmission);
            double sinr = sinr(transmission, slot, transmission.strongPowersMw[signal]);
            detect(transmission, signal, sinr, flags, isTie ? Outcome.COLLISION : Outcome.RECEIVER_BUSY, nowNs);
            if (!transmission.has(signal, Outcome.RECEIVED)) {
                set(slot, flags, nowNs);
            } else if (combiners != null && combiners.leads(slot)) {
                combiners.restartPeaks(slot);
            }
        }
    }

    /** A signal that is too weak to lock on to still spoils the preamble of a frame that starts together with it. */
    private void spoilPreambles(Transmission transmission, long nowNs) {
        for (int signal = 0; signal < transmission.signals.count; signal++) {
            int slot = transmission.signals.slots[signal];
            double powerMw = transmission.signals.powersMw[signal];
            int flags = occupancy.flags(slot);
            if ((flags & LOCKED) != 0
                    && powerMw > 0
                    && (powerMw < thresholds.sensitivityMw() || signal >= transmission.signals.linkCount)
                    && yields(slot, transmission, 0)) {
                abandonLock(slot, Outcome.COLLISION);
                set(slot, flags & ~LOCKED, nowNs);
            }
        }
    }

    /** Frames whose preambles overlap are detected together, so in a tie it is power that decides, never order. */
    private boolean yields(int slot, Transmission later, double laterMw) {
        double laterSinr = sinr(later, slot, laterMw);
        if (laterSinr >= thresholds.captureSinr() && laterSinr >= thresholds.detectionSinr()) {
            return true;
        }
        Transmission locked = lockedOn(slot);
        if (!startTogether(locked, later)) {
            return false;
        }
        double lockedMw = locked.strongPowersMw[(int) locks[slot]];
        return laterMw > lockedMw || sinr(locked, slot, lockedMw) < thresholds.detectionSinr();
    }

    /** Of a frame that has arrived. A power of 0 stands for one that is too weak to lock on to. */
    private double sinr(Transmission transmission, int slot, double powerMw) {
        return combiners != null && powerMw > 0 && combiners.leads(slot)
                ? combiners.sinr(transmission, slot)
                : transmission.sinr(powerMw, levels.totalMw(slot));
    }

    private static boolean startTogether(Transmission earlier, Transmission later) {
        return later.startNs() - earlier.startNs() < Medium.LATENCY_NS;
    }

    private Transmission lockedOn(int slot) {
        return transmissions.get((int) (locks[slot] >> Integer.SIZE));
    }

    /** Leaves the flag to the caller. */
    private void abandonLock(int slot, Outcome cause) {
        Transmission locked = lockedOn(slot);
        int signal = (int) locks[slot];
        locked.setOutcome(signal, cause);
        locked.sinrs[signal] = combiners != null && combiners.leads(slot)
                ? combiners.lowestSinr(locked, slot, 0)
                : locked.sinr(locked.strongPowersMw[signal], levels.peakMw(slot));
    }

    private void set(int slot, int flags, long nowNs) {
        if (occupancy.set(slot, flags, nowNs)) {
            changed[changedCount++] = slot;
        }
    }

    private void tellChanged() {
        for (int index = 0; index < changedCount; index++) {
            int slot = changed[index];
            if (occupancy.isBusy(slot)) {
                radios[slot].listener().mediumBusy();
            } else {
                radios[slot].listener().mediumIdle();
            }
        }
        changedCount = 0;
    }
}
