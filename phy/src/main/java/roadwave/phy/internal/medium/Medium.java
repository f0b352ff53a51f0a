package roadwave.phy.internal.medium;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Combining;
import roadwave.phy.internal.access.Copies;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.channel.Signals;

/** The one channel that all radios share: it carries each frame to its receivers and judges it there. */
public final class Medium {
    /** From the start of a frame until others can sense it. */
    public static final long LATENCY_NS = 4 * Time.MICROSECOND_NS;

    private final Scheduler scheduler;
    private final Channel channel;
    private final RandomStreams streams;
    private final Supplier<Links> links;
    private final Thresholds thresholds;
    private final Receivers receivers;
    private final Decoder decoder;
    private final List<MediumListener> listeners = new ArrayList<>();
    private final List<Transmission> transmissions = new ArrayList<>();
    private final Deque<Transmission> spares = new ArrayDeque<>();
    private @Nullable FrameFilter filter;
    private int[] firstReceivers = {};

    public Medium(Scheduler scheduler, Channel channel, RadioSettings settings, RandomStreams streams) {
        this.scheduler = scheduler;
        this.channel = channel;
        this.streams = streams;
        links = channel::links;
        thresholds = Thresholds.of(settings);
        receivers = new Receivers(thresholds, transmissions);
        ErrorModel.ErrorRate errorRate = settings.exact()
                ? settings.errors().createExact(thresholds.detectionSinr())
                : settings.errors().create(thresholds.detectionSinr());
        decoder = new Decoder(thresholds, receivers, errorRate, streams.key("errors"));
    }

    public void addListener(MediumListener listener) {
        listeners.add(listener);
    }

    public void setFilter(FrameFilter frameFilter) {
        filter = frameFilter;
    }

    /** Every vehicle that has a radio must be attached before the next frame starts. */
    public Radio attach(Vehicle vehicle, double txPowerDbm, RadioListener listener) {
        var radio = new Radio(this, receivers, vehicle, listener, Decibels.toRatio(txPowerDbm));
        receivers.attach(radio, scheduler.nowNs());
        return radio;
    }

    /** Has an attached radio listen through these antennas too. None of them may ever leave. */
    public void combine(Vehicle lead, List<Vehicle> antennas, Combining combining) {
        antennas.forEach(antenna -> receivers.open(antenna.slot(), scheduler.nowNs()));
        receivers.combine(
                combining,
                Stream.concat(Stream.of(lead), antennas.stream())
                        .mapToInt(Vehicle::slot)
                        .toArray());
    }

    /** Ends all reception at a radio. A frame that it is sending runs to its end. */
    public void detach(Radio radio) {
        radio.isAttached = false;
        radio.watchCarrier(false);
        for (Transmission transmission : transmissions) {
            if (transmission.end.isPending()) {
                transmission.withdraw(radio.vehicle().slot());
            }
        }
    }

    /** For a burst whose sender has left between two copies. Any other ends with its last copy. */
    public void endBurst(Burst burst) {
        for (MediumListener listener : listeners) {
            listener.burstEnded(burst);
        }
    }

    /** The radio of a vehicle that is present. */
    public Radio radio(int slot) {
        return receivers.radios[slot];
    }

    /** The SINR that a signal would have if it arrived at the slot's radio now. */
    double sinrOnArrival(Transmission transmission, int slot, double powerMw) {
        return transmission.sinr(powerMw, receivers.levels.totalMw(slot) + powerMw);
    }

    void transmit(Radio sender, Frame frame) {
        long nowNs = scheduler.nowNs();
        receivers.startSending(sender.vehicle().slot(), nowNs);
        if (spares.isEmpty()) {
            transmissions.add(new Transmission(transmissions.size(), scheduler, this::arrive, this::end));
            spares.push(transmissions.get(transmissions.size() - 1));
        }
        Transmission transmission = spares.pop();
        Burst burst = frame.burst();
        transmission.key = burst == null
                ? Emission.key(sender.vehicle(), frame.packet(), nowNs, streams)
                : burst.start(sender.vehicle(), nowNs, streams);
        Signals signals = channel.start(sender.vehicle(), sender.txPowerMw() * frame.powerShare(), transmission.key);
        transmission.start(sender, frame, nowNs, signals, thresholds);
        if (receivers.combiners != null) {
            receivers.combiners.merge(transmission, thresholds.sensitivityMw());
        }
        transmission.arrival.startAfter(LATENCY_NS);
        transmission.end.startAfter(frame.airtimeNs());
        for (MediumListener listener : listeners) {
            listener.frameStarted(transmission, links);
        }
    }

    void expect(Radio sender, long camSequence, long startNs) {
        channel.expect(
                sender.vehicle(),
                sender.txPowerMw(),
                Emission.camKey(sender.vehicle(), camSequence, startNs, streams),
                startNs);
    }

    private void arrive(Transmission transmission) {
        transmission.noiseMw += transmission.signals.farMw();
        receivers.arrive(transmission, scheduler.nowNs());
    }

    private void end(Transmission transmission) {
        long nowNs = scheduler.nowNs();
        Burst burst = transmission.frame().burst();
        int firstCount = 0;
        decoder.judge(transmission);
        if (burst == null) {
            handOver(transmission);
        } else {
            firstCount = handOverCopy(transmission, burst.copies);
        }
        receivers.end(transmission, nowNs);
        channel.end(transmission.signals);
        for (MediumListener listener : listeners) {
            listener.frameEnded(transmission);
        }
        if (burst != null) {
            for (MediumListener listener : listeners) {
                listener.copyDelivered(burst, firstReceivers, firstCount);
            }
            if (!burst.hasMore() || !transmission.radio().isAttached) {
                endBurst(burst);
            }
        }
        if (transmission.radio().isAttached) {
            receivers.stopSending(transmission.sender().slot(), nowNs);
        }
        spares.push(transmission);
    }

    /** Tells the MACs that held on to the frame, and that care. */
    private void handOver(Transmission transmission) {
        boolean concernsAll = filter != null || !transmission.frame().isBroadcast();
        for (int index = 0; index < transmission.heldCount; index++) {
            int signal = transmission.held[index];
            if (concernsAll || receivers.wantBroadcasts[transmission.strongSlots[signal]]) {
                handOver(transmission, signal);
            }
        }
    }

    /** As {@link #handOver}, but once for a packet. Lists the {@link #firstReceivers}, and counts them. */
    private int handOverCopy(Transmission transmission, Copies copies) {
        if (firstReceivers.length < transmission.heldCount) {
            firstReceivers = new int[2 * transmission.heldCount];
        }
        int count = 0;
        for (int index = 0; index < transmission.heldCount; index++) {
            int signal = transmission.held[index];
            int slot = transmission.strongSlots[signal];
            int entry = receivers.entryIn(copies, slot);
            if (copies.isDecoded(entry)) {
                transmission.setOutcome(signal, copies.isReceived(entry) ? Outcome.RECEIVED : Outcome.FAULT);
            } else {
                handOver(transmission, signal);
                if (transmission.has(signal, Outcome.RECEIVED)) {
                    firstReceivers[count++] = slot;
                }
            }
        }
        Outcomes outcomes = transmission.outcomes();
        for (int signal = 0; signal < outcomes.count(); signal++) {
            if (!transmission.has(signal, Outcome.DEPARTED)) {
                copies.note(receivers.entryIn(copies, outcomes.slot(signal)), outcomes.outcome(signal));
            }
        }
        return count;
    }

    private void handOver(Transmission transmission, int signal) {
        int slot = transmission.strongSlots[signal];
        Frame frame = transmission.frame();
        if (!transmission.has(signal, Outcome.RECEIVED)) {
            if (receivers.wantBroadcasts[slot]) {
                radio(slot).listener().receptionFailed();
            }
        } else if (filter != null
                && filter.drops(transmission.sender(), radio(slot).vehicle())) {
            transmission.setOutcome(signal, Outcome.FAULT);
        } else if (receivers.wantBroadcasts[slot] || !frame.isBroadcast()) {
            radio(slot).listener().received(frame, transmission.strongPowersMw[signal], transmission.sinrs[signal]);
        }
    }
}
