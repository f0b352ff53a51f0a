package roadwave.sidelink.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Copies;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.channel.Signals;
import roadwave.phy.internal.channel.SlottedChannel;

/** Judges one transmission after another at the end of their slot, and holds the verdicts on the last. */
final class Decoder {
    // An entry for each radio at which the signal is not too weak to tell anything.
    int count;
    int[] radios = {};
    double[] powersMw = {};

    /** Summed over the copies so far, where those are combined. */
    double[] sinrs = {};

    private byte[] outcomes = {};

    /** The entries of those that have just received the message for the first time. */
    int[] news = {};

    int newsCount;

    // Those that decoded the SCI with an RSRP that may matter.
    private int[] claimRadios = {};
    private double[] claimPowersMw = {};

    private final Pool pool;
    private final Roll roll;
    private final Claims claims;
    private final SlottedChannel channel;
    private final BlockErrors.Curves curves;
    private final Map<Integer, DoubleUnaryOperator> hazardsBySize = new HashMap<>();
    private final long purposeKey;
    private final Outcomes view = new Outcomes();
    private @Nullable FrameFilter filter;

    Decoder(
            Pool pool,
            Roll roll,
            Claims claims,
            SlottedChannel channel,
            BlockErrors.Curves curves,
            RandomStreams streams) {
        this.pool = pool;
        this.roll = roll;
        this.claims = claims;
        this.channel = channel;
        this.curves = curves;
        purposeKey = streams.key("errors");
    }

    void setFilter(FrameFilter frameFilter) {
        filter = frameFilter;
    }

    Outcomes outcomes() {
        return view.show(radios, outcomes, count);
    }

    /** Over the transmission's subchannels. Sums that hold the signal may round to just under it. */
    double sinr(Transmission transmission, int radio, double powerMw) {
        int first = radio * pool.grid().subchannels() + transmission.resource.subchannel();
        return sinr(channel.levelsMw(), first, transmission.message.width, powerMw);
    }

    private double sinr(double[] levelsMw, int first, int width, double powerMw) {
        double totalMw = 0;
        for (int place = first; place < first + width; place++) {
            totalMw += levelsMw[place];
        }
        return powerMw / (width * pool.noiseMw() + Math.max(0, totalMw - powerMw));
    }

    void judge(Transmission transmission) {
        listStrongSignals(transmission);
        readControl(transmission);
        Message message = transmission.message;
        DoubleUnaryOperator hazards = hazardsBySize.computeIfAbsent(message.packet.sizeBytes(), curves::hazards);
        newsCount = 0;
        if (message.copies == null) {
            readOnlyCopy(transmission, hazards);
        } else {
            readOneOfSeveral(transmission, message.copies, hazards);
        }
        if (pool.settings.sensing()) {
            claims.noteSending(transmission.sender().slot(), transmission.resource.slot());
        }
    }

    private void listStrongSignals(Transmission transmission) {
        Signals signals = transmission.signals;
        if (radios.length < signals.count) {
            int capacity = 2 * signals.count;
            radios = new int[capacity];
            powersMw = new double[capacity];
            sinrs = new double[capacity];
            outcomes = new byte[capacity];
            news = new int[capacity];
            claimRadios = new int[capacity];
            claimPowersMw = new double[capacity];
        }
        double weakestMw = pool.weakestMw(transmission.message.width);
        int strong = 0;
        for (int signal = 0; signal < signals.count; signal++) {
            radios[strong] = signals.slots[signal];
            powersMw[strong] = signals.powersMw[signal];
            strong += 1 - FastMath.isUnder(signals.powersMw[signal], weakestMw);
        }
        count = strong;
    }

    /** The SCI lies in the lowest subchannel. Leaves RECEIVED where it is decoded, and COLLISION where it is not. */
    private void readControl(Transmission transmission) {
        double[] levelsMw = channel.levelsMw();
        Grid grid = pool.grid();
        long slot = transmission.resource.slot();
        int width = transmission.message.width;
        double leastClaimMw = claims.thresholdMw() * width * grid.subchannelSize() * Grid.SUBCARRIERS_PER_BLOCK;
        int subchannels = grid.subchannels();
        int lowest = transmission.resource.subchannel();
        int claimCount = 0;
        for (int entry = 0; entry < count; entry++) {
            int radio = radios[entry];
            int first = radio * subchannels + lowest;
            double shareMw = powersMw[entry] / width;
            double othersMw = levelsMw[first] - shareMw;
            sinrs[entry] = sinr(levelsMw, first, width, powersMw[entry]);
            if (!roll.wasPresent(radio, slot)) {
                set(entry, Outcome.DEPARTED);
            } else if (roll.sentSlots[radio] == slot) {
                set(entry, Outcome.HALF_DUPLEX);
            } else if (shareMw < pool.controlSinr() * (pool.noiseMw() + othersMw)) {
                set(entry, Outcome.COLLISION);
            } else {
                set(entry, Outcome.RECEIVED);
                claimRadios[claimCount] = radio;
                claimPowersMw[claimCount] = powersMw[entry];
                claimCount += FastMath.isUnder(leastClaimMw, powersMw[entry]);
            }
        }
        if (pool.settings.sensing()) {
            claims.heard(transmission, claimRadios, claimPowersMw, claimCount);
        }
    }

    private void readOnlyCopy(Transmission transmission, DoubleUnaryOperator hazards) {
        double noiseMw = transmission.message.width * pool.noiseMw();
        for (int entry = 0; entry < count; entry++) {
            if (isListening(entry)) {
                readData(entry, powersMw[entry] / noiseMw, transmission.key, hazards);
                if (has(entry, Outcome.RECEIVED)) {
                    accept(entry, transmission);
                }
            }
        }
    }

    /** Combined copies share one draw, since each adds to the same attempt. */
    private void readOneOfSeveral(Transmission transmission, Copies copies, DoubleUnaryOperator hazards) {
        double noiseMw = transmission.message.width * pool.noiseMw();
        boolean combines = pool.settings.combining();
        for (int entry = 0; entry < count; entry++) {
            if (has(entry, Outcome.DEPARTED)) {
                continue;
            }
            int soFar = copies.entry(radios[entry], roll.keys[radios[entry]]);
            if (isListening(entry)) {
                double snr = powersMw[entry] / noiseMw;
                if (combines && has(entry, Outcome.RECEIVED)) {
                    sinrs[entry] = copies.addSinr(soFar, sinrs[entry]);
                }
                readData(
                        entry,
                        combines ? copies.addSnr(soFar, snr) : snr,
                        combines ? transmission.message.key : transmission.key,
                        hazards);
            }
            if (has(entry, Outcome.RECEIVED) && !copies.isDecoded(soFar)) {
                accept(entry, transmission);
            } else if (has(entry, Outcome.RECEIVED) && !copies.isReceived(soFar)) {
                set(entry, Outcome.FAULT);
            }
            copies.note(soFar, outcomes().outcome(entry));
        }
    }

    /** A loss is noise's doing if the same draw would have failed with no other sender. */
    private void readData(int entry, double snr, long key, DoubleUnaryOperator hazards) {
        double hazard = has(entry, Outcome.RECEIVED) ? hazards.applyAsDouble(sinrs[entry]) : Double.POSITIVE_INFINITY;
        if (hazard > 0) {
            double luck = KeyedDraws.exponential(Keys.mix(purposeKey + key + roll.keys[radios[entry]]));
            if (luck < hazard) {
                set(entry, luck < hazards.applyAsDouble(snr) ? Outcome.NOISE : Outcome.COLLISION);
            }
        }
    }

    private void accept(int entry, Transmission transmission) {
        if (filter != null && filter.drops(transmission.sender(), roll.terminals[radios[entry]].vehicle())) {
            set(entry, Outcome.FAULT);
        } else {
            news[newsCount++] = entry;
        }
    }

    private boolean isListening(int entry) {
        return !has(entry, Outcome.DEPARTED) && !has(entry, Outcome.HALF_DUPLEX);
    }

    private boolean has(int entry, Outcome outcome) {
        return outcomes[entry] == outcome.ordinal();
    }

    private void set(int entry, Outcome outcome) {
        outcomes[entry] = (byte) outcome.ordinal();
    }
}
