package roadwave.phy.internal.medium;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.Links;

/** The one channel that all radios share: it carries each frame to its receivers and judges it there. */
public final class Medium {
    /** From the start of a frame until others can sense it. */
    public static final long LATENCY_NS = 4 * Time.MICROSECOND_NS;

    private final Scheduler scheduler;
    private final Channel channel;
    private final Thresholds thresholds;
    private final DistantSignals distant;
    private final ErrorModel.ErrorRate errorRate;
    private final long errorsKey;
    private final KeyedDraws lucks = KeyedDraws.exponential();
    private final Receivers receivers;
    private final List<MediumListener> listeners = new ArrayList<>();
    private final List<Transmission> transmissions = new ArrayList<>();
    private final Deque<Transmission> spares = new ArrayDeque<>();
    private @Nullable FrameFilter filter;
    private long lastArrivalNs;

    public Medium(
            Scheduler scheduler,
            Channel channel,
            RadioSettings settings,
            DistantSignals.Policy policy,
            RandomStreams streams) {
        distant = new DistantSignals(policy);
        this.scheduler = scheduler;
        this.channel = channel;
        thresholds = Thresholds.of(settings);
        receivers = new Receivers(thresholds, transmissions);
        errorRate = settings.errors().create(thresholds.detectionSinr());
        errorsKey = streams.key("errors");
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
        distant.attached(vehicle.slot(), scheduler.nowNs());
        return radio;
    }

    /** Ends all reception at a radio. A frame that it is sending runs to its end. */
    public void detach(Radio radio) {
        radio.isAttached = false;
        receivers.detach(radio.vehicle().slot());
        distant.detached(radio.vehicle().slot());
        for (Transmission transmission : transmissions) {
            if (transmission.end.isPending()) {
                transmission.withdraw(radio.vehicle().slot());
            }
        }
    }

    /** The radio of a vehicle that is present. */
    public Radio radio(int slot) {
        return receivers.radios[slot];
    }

    /** The SINR that a signal would have if it arrived at the slot's radio now. */
    double sinrOnArrival(int slot, double powerMw) {
        return thresholds.sinr(powerMw, receivers.totalMw(slot) + powerMw);
    }

    void transmit(Radio sender, Frame frame) {
        long nowNs = scheduler.nowNs();
        receivers.startSending(sender.vehicle().slot(), nowNs);
        if (spares.isEmpty()) {
            transmissions.add(new Transmission(transmissions.size(), scheduler, this::arrive, this::end));
            spares.push(transmissions.get(transmissions.size() - 1));
        }
        Transmission transmission = spares.pop();
        Links links = start(transmission, sender, frame);
        transmission.arrival.startAfter(LATENCY_NS);
        transmission.end.startAfter(frame.rate().airtimeNs(frame.sizeBytes()));
        for (MediumListener listener : listeners) {
            listener.frameStarted(transmission, links);
        }
    }

    /** Returns the links that were worked out for this frame. */
    private Links start(Transmission transmission, Radio sender, Frame frame) {
        long nowNs = scheduler.nowNs();
        int slot = sender.vehicle().slot();
        boolean areKept = distant.areKept(slot, nowNs);
        Links links = channel.evaluate(
                sender.vehicle(), sender.txPowerMw(), nowNs, areKept ? distant.beyondM() : Double.POSITIVE_INFINITY);
        transmission.start(sender, frame, nowNs, links, areKept ? distant.count(slot) : 0, thresholds);
        if (areKept) {
            distant.addTo(transmission, links, thresholds);
        } else {
            distant.keep(links, nowNs, thresholds.floorMw());
        }
        return links;
    }

    private void arrive(Transmission transmission) {
        long nowNs = scheduler.nowNs();
        receivers.add(transmission.weakSlots, transmission.weakPowersMw, transmission.weakCount, nowNs);
        receivers.add(transmission.strongSlots, transmission.strongPowersMw, transmission.strongCount, nowNs);
        if (nowNs - lastArrivalNs < LATENCY_NS) {
            receivers.spoilPreambles(transmission, nowNs);
        }
        lastArrivalNs = nowNs;
        for (int signal = 0; signal < transmission.strongCount; signal++) {
            if (transmission.outcome(signal) != Outcome.DEPARTED) {
                receivers.detect(transmission, signal, nowNs);
            }
        }
    }

    private void end(Transmission transmission) {
        long nowNs = scheduler.nowNs();
        decodeAll(transmission);
        receivers.remove(transmission.weakSlots, transmission.weakPowersMw, transmission.weakCount, nowNs);
        receivers.remove(transmission.strongSlots, transmission.strongPowersMw, transmission.strongCount, nowNs);
        for (MediumListener listener : listeners) {
            listener.frameEnded(transmission);
        }
        if (transmission.radio().isAttached) {
            receivers.stopSending(transmission.sender().slot(), nowNs);
        }
        spares.push(transmission);
    }

    private void decodeAll(Transmission transmission) {
        long frameKey = Keys.combine(errorsKey + transmission.sender().key(), scheduler.nowNs());
        for (int signal = 0; signal < transmission.strongCount; signal++) {
            if (transmission.outcome(signal) == Outcome.RECEIVED) {
                decode(transmission, signal, frameKey);
            }
            if (transmission.outcome(signal) == Outcome.COLLISION && isLostAlone(transmission, signal, frameKey)) {
                transmission.setOutcome(signal, Outcome.NOISE);
            }
        }
    }

    private void decode(Transmission transmission, int signal, long frameKey) {
        Frame frame = transmission.frame();
        int slot = transmission.strongSlots[signal];
        double powerMw = transmission.strongPowersMw[signal];
        double sinr = receivers.unlock(slot, powerMw);
        transmission.sinrs[signal] = sinr;
        if (hasErrors(frame, slot, sinr, frameKey)) {
            transmission.setOutcome(signal, Outcome.COLLISION);
            if (receivers.wantBroadcasts[slot]) {
                radio(slot).listener().receptionFailed();
            }
        } else if (filter != null
                && filter.drops(transmission.sender(), radio(slot).vehicle())) {
            transmission.setOutcome(signal, Outcome.FAULT);
        } else if (receivers.wantBroadcasts[slot] || !frame.isBroadcast()) {
            radio(slot).listener().received(frame, powerMw, sinr);
        }
    }

    /** Judges the signal again with no other frame on air, which tells noise from a collision. */
    private boolean isLostAlone(Transmission transmission, int signal, long frameKey) {
        double snr = transmission.strongPowersMw[signal] / thresholds.noiseMw();
        return snr < thresholds.detectionSinr()
                || hasErrors(transmission.frame(), transmission.strongSlots[signal], snr, frameKey);
    }

    /** A frame has one draw at each receiver, however often it is judged. */
    private boolean hasErrors(Frame frame, int slot, double sinr, long frameKey) {
        return lucks.draw(frameKey + receivers.keys[slot]) < errorRate.hazard(sinr, frame.rate(), frame.sizeBytes());
    }
}
