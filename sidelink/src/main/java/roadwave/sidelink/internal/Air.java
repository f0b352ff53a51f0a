package roadwave.sidelink.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Timer;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.channel.SlottedChannel;

/** Carries the transmissions of one slot after another. A slot in which nobody sends costs nothing. */
final class Air {
    private final Scheduler scheduler;
    private final RandomStreams streams;
    private final Pool pool;
    private final Roll roll;
    private final SlottedChannel channel;
    private final Decoder decoder;
    private final Meters meters;
    private final Timer start;
    private final Timer end;
    private final List<Transmission> onAir = new ArrayList<>();
    private final List<AccessListener> listeners = new ArrayList<>();

    /** By width and lowest subchannel, once needed. */
    private final Map<Integer, double[]> shares = new HashMap<>();

    private int[] receivers = {};

    Air(AccessEnvironment environment, Pool pool, Roll roll, SlottedChannel channel, Decoder decoder, Meters meters) {
        scheduler = environment.scheduler();
        streams = environment.streams();
        this.pool = pool;
        this.roll = roll;
        this.channel = channel;
        this.decoder = decoder;
        this.meters = meters;
        start = scheduler.timer("slot starts", Phase.CHANNEL_ACCESS, this::startSlot);
        end = scheduler.timer("slot ends", Phase.FRAME_END, this::endSlot);
    }

    void addListener(AccessListener listener) {
        listeners.add(listener);
    }

    void setFilter(FrameFilter filter) {
        decoder.setFilter(filter);
    }

    void reserve(int radio) {
        channel.reserve(radio);
    }

    /** At the start of a slot. That goes on once all who send in it have called. */
    void send(Terminal terminal, Message message) {
        if (onAir.isEmpty()) {
            start.startAfter(0);
        }
        var transmission =
                new Transmission(terminal, message, scheduler.nowNs(), pool.settings.overheadBytes(), decoder, streams);
        roll.sentSlots[terminal.vehicle().slot()] = transmission.resource.slot();
        onAir.add(transmission);
        channel.expect(terminal.vehicle(), transmission.txPowerMw(), transmission.key);
    }

    /** For a message whose sender has left between two of its copies. */
    void settleEarly(Message message) {
        settle(message, Objects.requireNonNull(message.copies).outcomes());
    }

    private void startSlot() {
        // From the last, since spare cores work on the same list from the first.
        for (int index = onAir.size() - 1; index >= 0; index--) {
            Transmission transmission = onAir.get(index);
            transmission.signals = channel.start(
                    transmission.sender(), transmission.txPowerMw(), transmission.key, sharesOf(transmission));
        }
        channel.allStarted();
        for (Transmission transmission : onAir) {
            Supplier<Links> links = () -> channel.links(transmission.signals);
            listeners.forEach(listener -> listener.emissionStarted(transmission, links));
        }
        end.startAfter(pool.grid().onAirNs());
    }

    private void endSlot() {
        meters.measure(onAir.get(0).resource.slot(), channel.levelsMw(), onAir);
        for (Transmission transmission : onAir) {
            decoder.judge(transmission);
            channel.end(transmission.signals);
            handOver(transmission);
            listeners.forEach(listener -> listener.emissionEnded(transmission));
            report(transmission.message);
            transmission.terminal.transmitted(transmission.message);
        }
        channel.allEnded();
        onAir.clear();
    }

    private void handOver(Transmission transmission) {
        Message message = transmission.message;
        for (int index = 0; index < decoder.newsCount; index++) {
            int entry = decoder.news[index];
            int radio = decoder.radios[entry];
            if (message.destinationId == null
                    ? roll.wantBroadcasts[radio]
                    : message.destinationId.equals(
                            roll.terminals[radio].vehicle().id())) {
                roll.terminals[radio]
                        .listener()
                        .received(message.packet, transmission.sender(), decoder.powersMw[entry], decoder.sinrs[entry]);
            }
        }
    }

    private void report(Message message) {
        if (message.destinationId != null) {
            return;
        }
        if (receivers.length < decoder.newsCount) {
            receivers = new int[2 * decoder.newsCount];
        }
        for (int index = 0; index < decoder.newsCount; index++) {
            receivers[index] = decoder.radios[decoder.news[index]];
        }
        listeners.forEach(listener -> listener.delivered(message.packet, receivers, decoder.newsCount));
        if (message.isAllStarted()) {
            settle(message, message.copies == null ? decoder.outcomes() : message.copies.outcomes());
        }
    }

    private void settle(Message message, Outcomes outcomes) {
        if (message.destinationId == null) {
            listeners.forEach(listener -> listener.settled(message.packet, outcomes));
        }
    }

    private double[] sharesOf(Transmission transmission) {
        int first = transmission.resource.subchannel();
        int width = transmission.message.width;
        return shares.computeIfAbsent(width * pool.grid().subchannels() + first, unused -> pool.shares(first, width));
    }
}
