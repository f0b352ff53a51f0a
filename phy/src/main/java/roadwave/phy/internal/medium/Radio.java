package roadwave.phy.internal.medium;

import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Transceiver;

/** One transceiver, as its MAC sees it. It must not be used once it has been detached, since its slot may be taken. */
public final class Radio implements Transceiver {
    private final Medium medium;
    private final Receivers receivers;
    private final Vehicle vehicle;
    private final int slot;
    private final RadioListener listener;
    private final double txPowerMw;
    boolean isAttached = true;

    Radio(Medium medium, Receivers receivers, Vehicle vehicle, RadioListener listener, double txPowerMw) {
        this.medium = medium;
        this.receivers = receivers;
        this.vehicle = vehicle;
        this.listener = listener;
        this.txPowerMw = txPowerMw;
        slot = vehicle.slot();
    }

    @Override
    public Vehicle vehicle() {
        return vehicle;
    }

    @Override
    public double txPowerMw() {
        return txPowerMw;
    }

    public boolean isBusy() {
        return receivers.occupancy.isBusy(slot);
    }

    /** When the medium last turned idle. Valid while it is idle, and during {@link RadioListener#mediumBusy}. */
    public long idleSinceNs() {
        return receivers.occupancy.idleSinceNs(slot);
    }

    @Override
    public long busyNs(long nowNs) {
        return receivers.occupancy.busyNs(slot, nowNs);
    }

    @Override
    public long etsiBusyNs(long nowNs) {
        return receivers.occupancy.etsiBusyNs(slot, nowNs);
    }

    /** Most radios have nothing to send most of the time, and save the calls by not watching. */
    public void watchCarrier(boolean watch) {
        receivers.occupancy.watch(slot, watch);
    }

    /** A MAC that would do nothing with a broadcast saves the calls. Such a frame still counts as received. */
    public void wantBroadcasts(boolean want) {
        receivers.wantBroadcasts[slot] = want;
    }

    /** Says that a CAM is likely to start at about this time. */
    public void expectCam(long sequence, long startNs) {
        medium.expect(this, sequence, startNs);
    }

    /** Starts sending at once, giving up any frame that is being received. */
    public void transmit(Frame frame) {
        medium.transmit(this, frame);
    }

    Medium medium() {
        return medium;
    }

    RadioListener listener() {
        return listener;
    }
}
