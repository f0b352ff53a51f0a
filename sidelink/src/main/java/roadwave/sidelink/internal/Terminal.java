package roadwave.sidelink.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.input.InputException;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.access.Transceiver;
import roadwave.phy.internal.access.Waveform;

/** One station's sidelink: it has each packet placed, and sends it when its slots come. */
final class Terminal implements Port, Transceiver {
    private final Shared shared;
    private final Scheduler scheduler;
    private final Grid grid;
    private final Vehicle vehicle;
    private final double txPowerMw;
    private final PortListener listener;
    private final long attachedNs;
    private final Planner planner;
    private final @Nullable OccupancyLimit limit;

    /** Until their last transmission has ended. */
    private final List<Message> waiting = new ArrayList<>(2);

    private @Nullable Message onAir;
    private boolean isShutDown;

    /** What all stations of a run share. */
    record Shared(
            Scheduler scheduler, Pool pool, Waveform waveform, Roll roll, Claims claims, Meters meters, Air air) {}

    Terminal(Shared shared, Vehicle vehicle, double txPowerMw, RandomGenerator random, PortListener listener) {
        this.shared = shared;
        this.vehicle = vehicle;
        this.txPowerMw = txPowerMw;
        this.listener = listener;
        scheduler = shared.scheduler();
        grid = shared.pool().grid();
        attachedNs = scheduler.nowNs();
        planner = new Planner(shared.pool(), shared.claims(), shared.meters(), vehicle.slot(), random, waiting);
        limit = shared.pool().settings.congestionControl() ? new OccupancyLimit(shared.pool()) : null;
    }

    @Override
    public void offer(Packet packet, @Nullable String destinationId, Priority priority) {
        Pool pool = shared.pool();
        int width = pool.widthFor(packet.sizeBytes())
                .orElseThrow(() -> new InputException(vehicle.id() + " sends a message whose "
                        + shared.waveform().misfit(packet.sizeBytes()).orElseThrow()));
        long nowSlot = nowSlot();
        var message = new Message(
                packet, destinationId, priority, width, nowSlot + pool.timing().maxWaitSlots(priority));
        int transmissions = limit == null
                ? pool.transmissions()
                : limit.admit(message, nowSlot, shared.meters().busyRatio(vehicle.slot(), nowSlot));
        if (transmissions == 0) {
            listener.failed(packet, Failure.CONGESTION_CONTROL);
            return;
        }
        planner.place(message, nowSlot);
        if (message.resources.isEmpty()) {
            listener.failed(packet, Failure.QUEUE_FULL);
            return;
        }
        message.keepFirst(transmissions);
        waiting.add(message);
        awaitNext(message);
    }

    /** The newer one takes over the resources as they are, if it fits them. */
    @Override
    public boolean replace(Packet older, Packet newer) {
        for (Message message : waiting) {
            if (message.packet.equals(older)
                    && message.started == 0
                    && newer.sizeBytes() <= shared.pool().capacityBytes(message.width)) {
                message.packet = newer;
                return true;
            }
        }
        return false;
    }

    @Override
    public OptionalLong unacknowledgedWaitNs() {
        return OptionalLong.of((shared.pool().timing().maxWaitSlots() + 1) * grid.slotNs());
    }

    @Override
    public long airtimeNs(int payloadBytes) {
        return shared.waveform().airtimeNs(payloadBytes);
    }

    @Override
    public void wantBroadcasts(boolean want) {
        if (!isShutDown) {
            shared.roll().wantBroadcasts[vehicle.slot()] = want;
        }
    }

    @Override
    public Transceiver transceiver() {
        return this;
    }

    @Override
    public void shutDown() {
        isShutDown = true;
        shared.roll().remove(vehicle.slot());
        for (Message message : waiting) {
            message.keepFirst(message.started);
            if (message.started == 0) {
                listener.failed(message.packet, Failure.DEPARTED);
            } else if (!message.equals(onAir)) {
                shared.air().settleEarly(message);
            }
        }
        waiting.clear();
    }

    @Override
    public Vehicle vehicle() {
        return vehicle;
    }

    @Override
    public long busyNs(long nowNs) {
        return shared.meters().busyNs(vehicle.slot(), nowNs - attachedNs);
    }

    /** The sidelink has no carrier sense, and so only ETSI's busy ratio. */
    @Override
    public long etsiBusyNs(long nowNs) {
        return busyNs(nowNs);
    }

    @Override
    public double txPowerMw() {
        return txPowerMw;
    }

    PortListener listener() {
        return listener;
    }

    void transmitted(Message message) {
        onAir = null;
        if (message.isAllStarted()) {
            waiting.remove(message);
        } else {
            awaitNext(message);
        }
    }

    private void awaitNext(Message message) {
        long checkSlot = message.next().slot() - shared.pool().rules.checkLeadSlots();
        if (checkSlot > nowSlot() && planner.checksAgain(message)) {
            at(checkSlot, "check resources", () -> {
                planner.checkAgain(message, checkSlot);
                awaitNext(message);
            });
        } else {
            at(message.next().slot(), "slot comes", () -> {
                onAir = message;
                shared.air().send(this, message);
            });
        }
    }

    private void at(long slot, String name, Runnable action) {
        Runnable unlessGone = () -> {
            if (!isShutDown) {
                action.run();
            }
        };
        scheduler.timer(name, Phase.CHANNEL_ACCESS, unlessGone).startAt(slot * grid.slotNs());
    }

    private long nowSlot() {
        return scheduler.nowNs() / grid.slotNs();
    }
}
