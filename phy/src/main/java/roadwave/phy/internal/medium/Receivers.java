package roadwave.phy.internal.medium;

import java.util.Arrays;
import java.util.List;
import roadwave.phy.internal.Outcome;

/**
 * The state of every half-duplex receiver, by slot. One is busy while it sends, while it is locked on to a frame, and
 * while the total power is at or above the carrier-sense threshold. A frame changes hundreds of them, so they lie in
 * arrays, and a {@link Radio} is only called where its MAC has asked.
 */
final class Receivers {
    private static final int LISTENING = -1;
    private static final int SENDING = -2;

    private final Thresholds thresholds;
    private final List<Transmission> transmissions;
    private final Levels levels = new Levels();
    final ChannelLoad load = new ChannelLoad();
    /** A detached radio stays until its slot is taken, and gets only silence. */
    Radio[] radios = new Radio[0];

    long[] keys = new long[0];
    boolean[] busy = new boolean[0];
    boolean[] watched = new boolean[0];
    boolean[] wantBroadcasts = new boolean[0];
    long[] changedAtNs = new long[0];
    long[] busyTotalsNs = new long[0];
    /** The id of the transmission that a receiver is locked on to, or one of the two constants. */
    private int[] activities = new int[0];

    private int[] lockedSignals = new int[0];

    /** {@code transmissions} is a live list, by id. */
    Receivers(Thresholds thresholds, List<Transmission> transmissions) {
        this.thresholds = thresholds;
        this.transmissions = transmissions;
    }

    void attach(Radio radio, long nowNs) {
        int slot = radio.vehicle().slot();
        if (slot >= radios.length) {
            grow(2 * slot + 2);
        }
        radios[slot] = radio;
        keys[slot] = radio.vehicle().key();
        busy[slot] = false;
        wantBroadcasts[slot] = true;
        changedAtNs[slot] = nowNs;
        busyTotalsNs[slot] = 0;
        levels.reset(slot);
        load.reset(slot);
        setActivity(slot, LISTENING);
    }

    void detach(int slot) {
        watched[slot] = false;
        levels.mark(slot, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    double totalMw(int slot) {
        return levels.totalMw(slot);
    }

    void startSending(int slot, long nowNs) {
        if (activities[slot] == SENDING) {
            throw new IllegalStateException(radios[slot].vehicle().id() + " is already sending");
        }
        if (activities[slot] >= 0) {
            abandonLock(slot, Outcome.HALF_DUPLEX);
        }
        turnBusy(slot, nowNs);
        load.set(slot, true, nowNs);
        setActivity(slot, SENDING);
    }

    void stopSending(int slot, long nowNs) {
        updateLoad(slot, nowNs);
        setActivity(slot, LISTENING);
        radios[slot].listener().transmitted();
        if (levels.totalMw(slot) < thresholds.ccaMw()) {
            turnIdle(slot, nowNs);
        }
    }

    void add(int[] slots, double[] powersMw, int count, long nowNs) {
        int crossings = levels.add(slots, powersMw, count);
        for (int index = 0; index < crossings; index++) {
            int slot = levels.crossed(index);
            updateLoad(slot, nowNs);
            if (levels.totalMw(slot) >= thresholds.ccaMw()) {
                turnBusy(slot, nowNs);
            }
            mark(slot);
        }
    }

    void remove(int[] slots, double[] powersMw, int count, long nowNs) {
        int crossings = levels.remove(slots, powersMw, count);
        for (int index = 0; index < crossings; index++) {
            int slot = levels.crossed(index);
            updateLoad(slot, nowNs);
            if (isBusyByPowerAlone(slot) && levels.totalMw(slot) < thresholds.ccaMw()) {
                turnIdle(slot, nowNs);
            } else {
                mark(slot);
            }
        }
    }

    /**
     * Tries to lock on to a strong signal that has just been added, and otherwise records why not. A collision is
     * provisional: when the frame ends, {@link Medium} asks whether noise alone would have lost it.
     */
    void detect(Transmission transmission, int signal, long nowNs) {
        int slot = transmission.strongSlots[signal];
        double powerMw = transmission.strongPowersMw[signal];
        double sinr = thresholds.sinr(powerMw, levels.totalMw(slot));
        transmission.sinrs[signal] = sinr;
        if (activities[slot] >= 0 && yields(slot, transmission, powerMw, sinr)) {
            abandonLock(slot, Outcome.COLLISION);
        }
        if (activities[slot] == SENDING) {
            transmission.setOutcome(signal, Outcome.HALF_DUPLEX);
        } else if (activities[slot] != LISTENING) {
            boolean isTie = startTogether(transmissions.get(activities[slot]), transmission);
            transmission.setOutcome(signal, isTie ? Outcome.COLLISION : Outcome.RECEIVER_BUSY);
        } else if (sinr >= thresholds.detectionSinr()) {
            lockedSignals[slot] = signal;
            levels.restartPeak(slot);
            turnBusy(slot, nowNs);
            setActivity(slot, transmission.id);
        } else {
            transmission.setOutcome(signal, Outcome.COLLISION);
            idleIfQuiet(slot, nowNs);
        }
    }

    /** A signal that is too weak to lock on to still spoils the preamble of a frame that starts together with it. */
    void spoilPreambles(Transmission transmission, long nowNs) {
        for (int signal = 0; signal < transmission.weakCount; signal++) {
            int slot = transmission.weakSlots[signal];
            if (activities[slot] >= 0 && yields(slot, transmission, 0, 0)) {
                abandonLock(slot, Outcome.COLLISION);
                idleIfQuiet(slot, nowNs);
            }
        }
    }

    /** For a receiver that may just have lost its lock in a tie. */
    private void idleIfQuiet(int slot, long nowNs) {
        if (busy[slot] && levels.totalMw(slot) < thresholds.ccaMw()) {
            turnIdle(slot, nowNs);
        }
    }

    /** Releases a lock, and returns its frame's lowest SINR. */
    double unlock(int slot, double signalMw) {
        setActivity(slot, LISTENING);
        return thresholds.sinr(signalMw, levels.peakMw(slot));
    }

    /** Frames whose preambles overlap are detected together, so in a tie it is power that decides, never order. */
    private boolean yields(int slot, Transmission later, double laterMw, double laterSinr) {
        Transmission locked = transmissions.get(activities[slot]);
        if (laterSinr >= thresholds.captureSinr() && laterSinr >= thresholds.detectionSinr()) {
            return true;
        }
        if (!startTogether(locked, later)) {
            return false;
        }
        double lockedMw = locked.strongPowersMw[lockedSignals[slot]];
        return laterMw > lockedMw || thresholds.sinr(lockedMw, levels.totalMw(slot)) < thresholds.detectionSinr();
    }

    private static boolean startTogether(Transmission earlier, Transmission later) {
        return later.startNs() - earlier.startNs() < Medium.LATENCY_NS;
    }

    private void abandonLock(int slot, Outcome cause) {
        Transmission locked = transmissions.get(activities[slot]);
        int signal = lockedSignals[slot];
        locked.setOutcome(signal, cause);
        locked.sinrs[signal] = unlock(slot, locked.strongPowersMw[signal]);
    }

    private void setActivity(int slot, int activity) {
        activities[slot] = activity;
        mark(slot);
    }

    /** Marks the nearest threshold each way, of carrier sense and of the load, whose crossing would change anything. */
    private void mark(int slot) {
        double riseMw = busy[slot] ? Double.POSITIVE_INFINITY : thresholds.ccaMw();
        double fallMw = isBusyByPowerAlone(slot) ? thresholds.ccaMw() : Double.NEGATIVE_INFINITY;
        if (!load.isLoaded(slot)) {
            riseMw = Math.min(riseMw, ChannelLoad.THRESHOLD_MW);
        } else if (activities[slot] != SENDING) {
            fallMw = Math.max(fallMw, ChannelLoad.THRESHOLD_MW);
        }
        levels.mark(slot, riseMw, fallMw);
    }

    private boolean isBusyByPowerAlone(int slot) {
        return busy[slot] && activities[slot] == LISTENING;
    }

    /** Not for a radio that goes on sending. Such a one has no marks, so it never crosses any. */
    private void updateLoad(int slot, long nowNs) {
        load.set(slot, levels.totalMw(slot) >= ChannelLoad.THRESHOLD_MW, nowNs);
    }

    private void turnBusy(int slot, long nowNs) {
        if (!busy[slot]) {
            busy[slot] = true;
            if (watched[slot]) {
                radios[slot].listener().mediumBusy();
            }
            changedAtNs[slot] = nowNs;
        }
    }

    private void turnIdle(int slot, long nowNs) {
        busy[slot] = false;
        setActivity(slot, LISTENING);
        busyTotalsNs[slot] += nowNs - changedAtNs[slot];
        changedAtNs[slot] = nowNs;
        if (watched[slot]) {
            radios[slot].listener().mediumIdle();
        }
    }

    private void grow(int capacity) {
        radios = Arrays.copyOf(radios, capacity);
        keys = Arrays.copyOf(keys, capacity);
        busy = Arrays.copyOf(busy, capacity);
        watched = Arrays.copyOf(watched, capacity);
        wantBroadcasts = Arrays.copyOf(wantBroadcasts, capacity);
        changedAtNs = Arrays.copyOf(changedAtNs, capacity);
        busyTotalsNs = Arrays.copyOf(busyTotalsNs, capacity);
        activities = Arrays.copyOf(activities, capacity);
        lockedSignals = Arrays.copyOf(lockedSignals, capacity);
    }
}
