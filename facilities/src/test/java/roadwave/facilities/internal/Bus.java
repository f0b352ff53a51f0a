package roadwave.facilities.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.access.Transceiver;

/** An access technology with no channel. Packets go one after the other, every radio senses each, and none is acknowledged. */
public final class Bus implements Access {
    private static final int OVERHEAD_BYTES = 38;
    /** Enough for the packets of a few stations. */
    private static final long LONGEST_QUEUE_NS = 5 * Time.MILLISECOND_NS;

    private final Scheduler scheduler;
    private final Settings settings;
    private final List<Tap> taps = new ArrayList<>();
    private final List<AccessListener> listeners = new ArrayList<>();
    private final Consumer<Packet> offers;
    private FrameFilter filter = (sender, receiver) -> false;
    private long freeAtNs;
    private long bookedNs;

    /**
     * How it treats an offer.
     *
     * @param waitNs from a packet's end on the bus to its arrival
     * @param refusesFromNs from then on congestion control drops every packet as it is offered
     */
    public record Settings(
            @Setting(unit = Unit.NANOSECOND, orElse = "0 s") long waitNs,

            @Setting(unit = Unit.NANOSECOND, orElse = "1000 h")
            long refusesFromNs) {}

    Bus(Scheduler scheduler, Settings settings, Consumer<Packet> offers) {
        this.settings = settings;
        this.scheduler = scheduler;
        this.offers = offers;
    }

    private final class Tap implements Port, Transceiver {
        private final Vehicle vehicle;
        private final PortListener listener;
        private boolean wantsBroadcasts;
        private boolean hasLeft;

        Tap(Vehicle vehicle, PortListener listener) {
            this.vehicle = vehicle;
            this.listener = listener;
        }

        @Override
        public void offer(Packet packet, String destinationId, Priority priority) {
            offers.accept(packet);
            if (scheduler.nowNs() >= settings.refusesFromNs()) {
                listener.failed(packet, Failure.CONGESTION_CONTROL);
                return;
            }
            bookedNs += airtimeNs(packet.sizeBytes());
            freeAtNs = Math.max(freeAtNs, scheduler.nowNs()) + airtimeNs(packet.sizeBytes());
            scheduler
                    .timer("packet ends", Phase.FRAME_END, () -> deliver(vehicle, packet, destinationId))
                    .startAt(freeAtNs + settings.waitNs());
        }

        @Override
        public OptionalLong unacknowledgedWaitNs() {
            return OptionalLong.of(settings.waitNs() + LONGEST_QUEUE_NS);
        }

        @Override
        public long airtimeNs(int payloadBytes) {
            return OfdmRate.QPSK_1_2.airtimeNs(payloadBytes + OVERHEAD_BYTES);
        }

        @Override
        public void wantBroadcasts(boolean want) {
            wantsBroadcasts = want;
        }

        @Override
        public double txPowerMw() {
            return 100;
        }

        @Override
        public Transceiver transceiver() {
            return this;
        }

        @Override
        public void shutDown() {
            hasLeft = true;
        }

        @Override
        public Vehicle vehicle() {
            return vehicle;
        }

        @Override
        public long busyNs(long nowNs) {
            return bookedNs - Math.max(0, freeAtNs - nowNs);
        }

        @Override
        public long etsiBusyNs(long nowNs) {
            return busyNs(nowNs);
        }
    }

    @Override
    public Port attach(Vehicle vehicle, PortListener listener) {
        taps.add(new Tap(vehicle, listener));
        return taps.get(vehicle.slot());
    }

    @Override
    public Transceiver transceiver(int slot) {
        return taps.get(slot);
    }

    @Override
    public void addListener(AccessListener listener) {
        listeners.add(listener);
    }

    @Override
    public void setFilter(FrameFilter frameFilter) {
        filter = frameFilter;
    }

    private void deliver(Vehicle sender, Packet packet, String destinationId) {
        if (destinationId == null) {
            broadcast(sender, packet);
        } else {
            taps.stream()
                    .filter(tap -> tap.vehicle.id().equals(destinationId) && hears(tap, sender))
                    .forEach(tap -> tap.listener.received(packet, sender, 1, 1));
        }
    }

    private boolean hears(Tap tap, Vehicle sender) {
        return !tap.hasLeft && !tap.vehicle.equals(sender) && !filter.drops(sender, tap.vehicle);
    }

    private void broadcast(Vehicle sender, Packet packet) {
        var slots = new int[taps.size()];
        int count = 0;
        for (Tap tap : taps) {
            if (hears(tap, sender)) {
                slots[count++] = tap.vehicle.slot();
                if (tap.wantsBroadcasts) {
                    tap.listener.received(packet, sender, 1, 1);
                }
            }
        }
        for (AccessListener listener : listeners) {
            listener.delivered(packet, slots, count);
        }
    }
}
