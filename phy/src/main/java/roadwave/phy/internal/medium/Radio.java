package roadwave.phy.internal.medium;

import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;

/**
 * One half-duplex transceiver. It is busy while it sends, while it is locked on to a frame, and while the total
 * received power is at or above the carrier-sense threshold.
 */
public final class Radio {
    private static final int LISTENING = -1;
    private static final int SENDING = -2;

    private final Medium medium;
    private final Vehicle vehicle;
    private final RadioListener listener;
    private final double txPowerMw;
    private final long key;
    private final int slot;
    private final Levels levels;
    private final double ccaMw;

    /** The id of the transmission that the radio is locked on to, or one of the two constants. */
    private int activity = LISTENING;

    private boolean busy;
    private boolean wantsBroadcasts = true;
    private boolean watched;
    private boolean detached;

    private long changedAtNs;
    private long busyTotalNs;
    private int lockedSignal;

    Radio(Medium medium, Vehicle vehicle, RadioListener listener, double txPowerMw, long nowNs) {
        this.medium = medium;
        this.vehicle = vehicle;
        this.listener = listener;
        this.txPowerMw = txPowerMw;
        changedAtNs = nowNs;
        key = vehicle.key();
        slot = vehicle.slot();
        levels = medium.levels();
        levels.reset(slot);
        ccaMw = medium.thresholds().ccaMw();
        setActivity(LISTENING);
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public double txPowerMw() {
        return txPowerMw;
    }

    public boolean isBusy() {
        return busy;
    }

    public boolean isSending() {
        return activity == SENDING;
    }

    /** When the medium last turned idle. Valid while it is idle, and during {@link RadioListener#mediumBusy}. */
    public long idleSinceNs() {
        return changedAtNs;
    }

    /** The time for which the radio has been busy since it was attached. */
    public long busyNs(long nowNs) {
        return busy ? busyTotalNs + nowNs - changedAtNs : busyTotalNs;
    }

    /** Most radios have nothing to send most of the time, and save the calls by not watching. */
    public void watchCarrier(boolean watch) {
        watched = watch;
    }

    /** A MAC that would do nothing with a broadcast saves the calls. Such a frame still counts as received. */
    public void wantBroadcasts(boolean want) {
        wantsBroadcasts = want;
    }

    /** Starts sending at once, giving up any frame that is being received. */
    public void transmit(Frame frame) {
        medium.transmit(this, frame);
    }

    void detach() {
        watched = false;
        levels.mark(slot, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        detached = true;
    }

    void startSending(long nowNs) {
        if (activity == SENDING) {
            throw new IllegalStateException(vehicle.id() + " is already sending");
        }
        if (activity >= 0) {
            abandonLock(Outcome.HALF_DUPLEX);
        }
        setActivity(SENDING);
        turnBusy(nowNs);
    }

    void stopSending(long nowNs) {
        setActivity(LISTENING);
        listener.transmitted();
        if (levels.totalMw(slot) < ccaMw && !detached) {
            turnIdle(nowNs);
        }
    }

    void turnIdle(long nowNs) {
        busy = false;
        setActivity(activity);
        busyTotalNs += nowNs - changedAtNs;
        changedAtNs = nowNs;
        if (watched) {
            listener.mediumIdle();
        }
    }

    /** Tries to lock on to a strong signal that has just been added, and otherwise records why not. */
    void detect(Transmission transmission, int signal, long nowNs, Thresholds thresholds) {
        double powerMw = transmission.strongPowersMw[signal];
        double sinr = thresholds.sinr(powerMw, levels.totalMw(slot));
        transmission.sinrs[signal] = sinr;
        if (activity >= 0 && yieldsTo(transmission, powerMw, sinr, thresholds)) {
            abandonLock(Outcome.COLLISION);
        }
        if (activity != LISTENING) {
            transmission.setOutcome(signal, activity == SENDING ? Outcome.HALF_DUPLEX : Outcome.RECEIVER_BUSY);
        } else if (sinr >= thresholds.detectionSinr()) {
            setActivity(transmission.id);
            lockedSignal = signal;
            levels.restartPeak(slot);
            turnBusy(nowNs);
        } else {
            boolean clearsNoise = thresholds.sinr(powerMw, powerMw) >= thresholds.detectionSinr();
            transmission.setOutcome(signal, clearsNoise ? Outcome.COLLISION : Outcome.NOISE);
        }
    }

    /** Releases the lock at the end of its frame, and returns the frame's lowest SINR. */
    double unlock(double signalMw, Thresholds thresholds) {
        setActivity(LISTENING);
        return thresholds.sinr(signalMw, levels.peakMw(slot));
    }

    long key() {
        return key;
    }

    boolean wantsBroadcasts() {
        return wantsBroadcasts;
    }

    RadioListener listener() {
        return listener;
    }

    /** Frames whose preambles overlap are detected together, so in a tie it is power that decides, never order. */
    private boolean yieldsTo(Transmission later, double laterMw, double laterSinr, Thresholds thresholds) {
        Transmission locked = medium.transmission(activity);
        double lockedMw = locked.strongPowersMw[lockedSignal];
        boolean isTie = later.startNs() - locked.startNs() < Medium.LATENCY_NS;
        return (laterSinr >= thresholds.captureSinr() && laterSinr >= thresholds.detectionSinr())
                || (isTie
                        && (laterMw > lockedMw
                                || thresholds.sinr(lockedMw, levels.totalMw(slot)) < thresholds.detectionSinr()));
    }

    private void abandonLock(Outcome cause) {
        Transmission locked = medium.transmission(activity);
        locked.setOutcome(lockedSignal, cause);
        locked.sinrs[lockedSignal] = medium.thresholds().sinr(locked.strongPowersMw[lockedSignal], levels.peakMw(slot));
        setActivity(LISTENING);
    }

    /** The carrier-sense threshold is marked only while crossing it would change anything. */
    private void setActivity(int next) {
        activity = next;
        // Once the vehicle has left, the slot may be another's.
        if (!detached) {

            levels.mark(
                    slot,
                    busy ? Double.POSITIVE_INFINITY : ccaMw,
                    busy && next == LISTENING ? ccaMw : Double.NEGATIVE_INFINITY);
        }
    }

    void turnBusy(long nowNs) {
        if (!busy) {
            busy = true;

            setActivity(activity);
            if (watched) {
                listener.mediumBusy();
            }
            changedAtNs = nowNs;
        }
    }
}
