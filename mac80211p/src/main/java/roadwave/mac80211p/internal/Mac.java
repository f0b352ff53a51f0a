package roadwave.mac80211p.internal;

import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.medium.Burst;
import roadwave.phy.internal.medium.Frame;
import roadwave.phy.internal.medium.Medium;
import roadwave.phy.internal.medium.Radio;
import roadwave.phy.internal.medium.RadioListener;
import roadwave.phy.internal.medium.RadioSettings;

/** One station's MAC: it queues packets, sends them when {@link Contention} allows, and acknowledges unicasts. */
final class Mac implements Port, RadioListener {
    /** About the median under load; a wrong guess costs only time. */
    private static final long USUAL_WAIT_NS = 200 * Time.MICROSECOND_NS;

    private final Scheduler scheduler;
    private final Medium medium;
    private final MacSettings settings;
    private final Vehicle vehicle;
    private final Formats formats;
    private final PortListener listener;
    private final Radio radio;
    private final Contention contention;
    private final Timer ackTimeout;
    private final DuplicateFilter duplicates = new DuplicateFilter();
    private @Nullable Attempt attempt;

    /** What all stations of a run share. */
    record Environment(Scheduler scheduler, Medium medium, MacSettings settings, RandomStreams streams) {
        static Environment of(AccessEnvironment run) {
            var medium =
                    new Medium(run.scheduler(), run.channel(), run.sections().get(RadioSettings.class), run.streams());
            return new Environment(run.scheduler(), medium, run.sections().get(MacSettings.class), run.streams());
        }
    }

    /** A frame that is on air or waits for its acknowledgement. */
    private record Attempt(DataFrame frame, AccessQueue queue) {}

    Mac(Environment environment, Vehicle vehicle, double txPowerDbm, Formats formats, PortListener listener) {
        scheduler = environment.scheduler();
        medium = environment.medium();
        settings = environment.settings();
        this.vehicle = vehicle;
        this.formats = formats;
        this.listener = listener;
        radio = medium.attach(vehicle, txPowerDbm, this);
        contention = new Contention(
                scheduler, radio, environment.streams().stream("back-off", vehicle.id()), this::transmit);
        ackTimeout = scheduler.timer("no acknowledgement", Phase.CHANNEL_ACCESS, this::retryOrGiveUp);
    }

    @Override
    public Radio transceiver() {
        return radio;
    }

    /** EIFS needs to see every frame in any case. */
    @Override
    public void wantBroadcasts(boolean want) {
        radio.wantBroadcasts(want || settings.eifs());
    }

    @Override
    public void expectCam(long sequence, long offeredNs) {
        radio.expectCam(sequence, offeredNs + USUAL_WAIT_NS);
    }

    /** With its copies, but not the gaps between them. */
    @Override
    public long airtimeNs(int payloadBytes) {
        int copies = formats.broadcastCopies();
        return copies * formats.of(copies).airtimeNs(payloadBytes + settings.overheadBytes());
    }

    @Override
    public long unicastAirtimeNs(int payloadBytes) {
        return formats.single().airtimeNs(payloadBytes + settings.overheadBytes());
    }

    @Override
    public void offer(Packet packet, @Nullable String destinationId, Priority priority) {
        AccessCategory category = switch (priority) {
            case HIGHEST -> AccessCategory.VOICE;
            case HIGH -> AccessCategory.VIDEO;
            case NORMAL -> AccessCategory.BEST_EFFORT;
            case LOW -> AccessCategory.BACKGROUND;
        };
        send(packet, destinationId, category);
    }

    @Override
    public boolean replace(Packet waiting, Packet newer) {
        for (AccessCategory category : AccessCategory.values()) {
            if (contention.queue(category).replace(waiting, () -> frameOf(newer, null))) {
                return true;
            }
        }
        return false;
    }

    void send(Packet packet, @Nullable String destinationId, AccessCategory category) {
        AccessQueue queue = contention.queue(category);
        contention.add(queue, frameOf(packet, destinationId));
        // A frame that is being retried has left the queue once, and neither counts nor is dropped.
        DataFrame retried = queue.retries > 0 && !isAttempting(queue) ? queue.frames.removeFirst() : null;
        DataFrame dropped = null;
        if (queue.frames.size() > settings.queueLength()) {
            dropped =
                    settings.drop() == MacSettings.Drop.OLDEST ? queue.frames.removeFirst() : queue.frames.removeLast();
        }
        if (retried != null) {
            queue.frames.addFirst(retried);
        }
        if (dropped != null) {
            listener.failed(dropped.packet(), Failure.QUEUE_FULL);
        }
    }

    @Override
    public void shutDown() {
        contention.stop();
        ackTimeout.cancel();
        attempt = null;
        medium.detach(radio);
        for (AccessCategory category : AccessCategory.values()) {
            Deque<DataFrame> frames = contention.queue(category).frames;
            while (!frames.isEmpty()) {
                listener.failed(frames.removeFirst().packet(), Failure.DEPARTED);
            }
        }
    }

    @Override
    public void mediumBusy() {
        contention.freeze();
    }

    @Override
    public void mediumIdle() {
        contention.resume();
    }

    @Override
    public void transmitted() {
        if (attempt == null || ackTimeout.isPending()) {
            return; // It was an acknowledgement.
        }
        Burst burst = attempt.frame().burst();
        if (burst != null && burst.hasMore()) {
            repeat(attempt.frame(), burst);
        } else if (attempt.frame().isBroadcast()) {
            finish(attempt);
        } else {
            long deadlineNs = scheduler.nowNs() + Timing.ACK_EXCHANGE_NS + Timing.SLOT_NS;
            contention.reserveUntil(deadlineNs);
            ackTimeout.startAt(deadlineNs);
        }
    }

    @Override
    public void received(Frame frame, double powerMw, double sinr) {
        if (settings.eifs()) {
            contention.extendWaitUntil(0);
        }
        if (frame instanceof DataFrame data) {
            if (data.destinationId() == null || accept(data)) {
                listener.received(data.packet(), data.sender(), powerMw, sinr);
            }
        } else if (attempt != null && ackTimeout.isPending() && frame.equals(new AckFrame(vehicle.id()))) {
            ackTimeout.cancel();
            contention.reserveUntil(scheduler.nowNs());
            finish(attempt);
        }
    }

    @Override
    public void receptionFailed() {
        if (settings.eifs()) {
            contention.extendWaitUntil(scheduler.nowNs() + Timing.ACK_EXCHANGE_NS);
        }
    }

    /** Keeps the medium free for a unicast's acknowledgement, sends that if it is ours, and says whether it is news. */
    private boolean accept(DataFrame unicast) {
        contention.reserveUntil(scheduler.nowNs() + Timing.ACK_EXCHANGE_NS);
        if (!vehicle.id().equals(unicast.destinationId())) {
            return false;
        }
        Runnable acknowledge = () -> {
            if (vehicle.isPresent()) {
                radio.transmit(new AckFrame(unicast.sender().id()));
            }
        };
        scheduler.timer("acknowledge", Phase.CHANNEL_ACCESS, acknowledge).startAfter(Timing.SIFS_NS);
        return duplicates.isNew(unicast);
    }

    private DataFrame frameOf(Packet packet, @Nullable String destinationId) {
        int copies = destinationId == null ? formats.broadcastCopies() : 1;
        return new DataFrame(
                vehicle,
                destinationId,
                packet,
                packet.sizeBytes() + settings.overheadBytes(),
                formats.of(copies),
                copies > 1 ? new Burst(packet, copies) : null);
    }

    /** The gap is shorter than any AIFS, so nobody who senses the copies can start in it. */
    private void repeat(DataFrame frame, Burst burst) {
        contention.reserveUntil(scheduler.nowNs() + Timing.SIFS_NS);
        Runnable sendCopy = () -> {
            if (vehicle.isPresent()) {
                radio.transmit(frame);
            } else {
                medium.endBurst(burst);
            }
        };
        scheduler.timer("repetition", Phase.CHANNEL_ACCESS, sendCopy).startAfter(Timing.SIFS_NS);
    }

    private boolean isAttempting(AccessQueue queue) {
        return attempt != null && attempt.queue().equals(queue);
    }

    private void transmit(AccessQueue queue) {
        attempt = new Attempt(queue.frames.removeFirst(), queue);
        radio.transmit(attempt.frame());
    }

    private void finish(Attempt finished) {
        attempt = null;
        contention.backOff(finished.queue());
    }

    private void retryOrGiveUp() {
        Attempt failed = Objects.requireNonNull(attempt);
        if (failed.queue().retries < settings.retries()) {
            attempt = null;
            contention.retry(failed.queue(), failed.frame());
        } else {
            finish(failed);
            listener.failed(failed.frame().packet(), Failure.UNACKNOWLEDGED);
        }
    }
}
