package roadwave.phy.internal.medium;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.channel.Signals;

/**
 * A frame on air and the signals that it causes. The first {@link #strongCount} reach the sensitivity and have an
 * outcome each; the rest only interfere. Objects are pooled, and valid until their frame has ended.
 */
public final class Transmission implements Emission {
    final int id;
    final Timer arrival;
    final Timer end;

    /** Picks this frame's draws. */
    long key;

    /** The noise at its receivers, and from its arrival on the far field's sum as well. */
    double noiseMw;

    Signals signals = new Signals();

    // Those that reach the sensitivity, once more.
    int strongCount;
    int[] strongSlots = new int[0];
    double[] strongPowersMw = new double[0];

    /** Its power at the antennas of the {@link Combiners}. */
    double[] branchesMw = new double[0];

    // Once it has ended: the strong signals whose receivers were still locked on.
    int heldCount;
    int[] held = new int[0];

    /** At the arrival; where the receiver stayed locked on, the lowest over the frame plus those of earlier copies. */
    double[] sinrs = new double[0];

    private final Outcomes view = new Outcomes();
    private byte[] outcomes = new byte[0];
    private @Nullable Radio radio;
    private @Nullable Frame frame;
    private long startNs;

    Transmission(int id, Scheduler scheduler, Consumer<Transmission> arrives, Consumer<Transmission> ends) {
        this.id = id;
        arrival = scheduler.timer("frame arrives", Phase.FRAME_START, () -> arrives.accept(this));
        end = scheduler.timer("frame ends", Phase.FRAME_END, () -> ends.accept(this));
    }

    void start(Radio sender, Frame sent, long nowNs, Signals onAir, Thresholds thresholds) {
        radio = sender;
        frame = sent;
        startNs = nowNs;
        noiseMw = thresholds.noiseMw();
        signals = onAir;
        if (outcomes.length < signals.linkCount) {
            int capacity = signals.linkCount * 5 / 4;
            strongSlots = new int[capacity];
            strongPowersMw = new double[capacity];
            held = new int[capacity];
            sinrs = new double[capacity];
            outcomes = new byte[capacity];
        }
        listStrongSignals(thresholds.sensitivityMw());
        Arrays.fill(outcomes, 0, strongCount, (byte) Outcome.RECEIVED.ordinal());
    }

    private void listStrongSignals(double sensitivityMw) {
        int strong = 0;
        for (int signal = 0; signal < signals.linkCount; signal++) {
            held[strong] = signal;
            strong += 1 - FastMath.isUnder(signals.powersMw[signal], sensitivityMw);
        }
        for (int index = 0; index < strong; index++) {
            strongSlots[index] = signals.slots[held[index]];
            strongPowersMw[index] = signals.powersMw[held[index]];
        }
        strongCount = strong;
    }

    /** Only before it arrives. */
    void dropStrongSignals(IntPredicate atSlot) {
        int listed = strongCount;
        strongCount = 0;
        for (int signal = 0; signal < listed; signal++) {
            if (!atSlot.test(strongSlots[signal])) {
                addStrongSignal(strongSlots[signal], strongPowersMw[signal]);
            }
        }
    }

    /** Only before it arrives. There is room for as many as it has links. */
    void addStrongSignal(int slot, double powerMw) {
        strongSlots[strongCount] = slot;
        strongPowersMw[strongCount] = powerMw;
        setOutcome(strongCount++, Outcome.RECEIVED);
    }

    /** Lists the strong signals that have the outcome, and counts them. */
    int list(Outcome outcome, int[] found) {
        int ordinal = outcome.ordinal();
        int listed = 0;
        for (int signal = 0; signal < strongCount; signal++) {
            found[listed] = signal;
            listed += ((outcomes[signal] ^ ordinal) - 1) >>> (Integer.SIZE - 1);
        }
        return listed;
    }

    /** {@code totalMw} includes the signal. Sums that were added to and taken from may round to just under it. */
    double sinr(double signalMw, double totalMw) {
        return signalMw / (noiseMw + Math.abs(totalMw - signalMw));
    }

    /** Silences the signal at a receiver that leaves, since its slot may be taken before this frame ends. */
    void withdraw(int slot) {
        for (int signal = 0; signal < strongCount; signal++) {
            if (strongSlots[signal] == slot) {
                setOutcome(signal, Outcome.DEPARTED);
                strongPowersMw[signal] = 0;
            }
        }
        for (int signal = 0; signal < signals.count; signal++) {
            if (signals.slots[signal] == slot) {
                signals.powersMw[signal] = 0;
            }
        }
    }

    boolean has(int signal, Outcome outcome) {
        return outcomes[signal] == outcome.ordinal();
    }

    /** Sets the first outcome for a choice of 0, and the second for 1. */
    void setOutcome(int signal, Outcome first, Outcome second, int choice) {
        outcomes[signal] = (byte) (first.ordinal() + choice * (second.ordinal() - first.ordinal()));
    }

    void setOutcome(int signal, Outcome outcome) {
        outcomes[signal] = (byte) outcome.ordinal();
    }

    Radio radio() {
        return Objects.requireNonNull(radio);
    }

    @Override
    public Vehicle sender() {
        return radio().vehicle();
    }

    public Frame frame() {
        return Objects.requireNonNull(frame);
    }

    @Override
    public long startNs() {
        return startNs;
    }

    @Override
    public @Nullable Packet packet() {
        return frame().packet();
    }

    @Override
    public int sizeBytes() {
        return frame().sizeBytes();
    }

    @Override
    public double txPowerMw() {
        return radio().txPowerMw() * frame().powerShare();
    }

    @Override
    public double sinrOnArrival(int slot, double powerMw) {
        return radio().medium().sinrOnArrival(this, slot, powerMw);
    }

    @Override
    public Outcomes outcomes() {
        return view.show(strongSlots, outcomes, strongCount);
    }

    @Override
    public double sinr(int strongSignal) {
        return sinrs[strongSignal];
    }
}
