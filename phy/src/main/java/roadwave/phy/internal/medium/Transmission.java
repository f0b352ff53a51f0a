package roadwave.phy.internal.medium;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.channel.Links;

/**
 * A frame on air and the signals that it causes. The first {@link #strongCount} reach the sensitivity and have an
 * outcome each; the rest only interfere. Objects are pooled, and valid until their frame has ended.
 */
public final class Transmission implements Emission {
    private static final Outcome[] OUTCOMES = Outcome.values();

    final int id;
    final Timer arrival;
    final Timer end;

    int strongCount;
    int[] strongSlots = new int[0];
    double[] strongPowersMw = new double[0];
    int weakCount;
    int[] weakSlots = new int[0];
    double[] weakPowersMw = new double[0];
    /** At the arrival, or the lowest over the frame where the receiver stayed locked on. */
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

    /** Lists the signals of the links, and leaves room for {@code more}. */
    void start(Radio sender, Frame sent, long nowNs, Links links, int more, Thresholds thresholds) {
        radio = sender;
        frame = sent;
        startNs = nowNs;
        if (outcomes.length < links.count() + more) {
            int capacity = (links.count() + more) * 5 / 4;
            strongSlots = new int[capacity];
            strongPowersMw = new double[capacity];
            weakSlots = new int[capacity];
            weakPowersMw = new double[capacity];
            sinrs = new double[capacity];
            outcomes = new byte[capacity];
        }
        Arrays.fill(outcomes, (byte) Outcome.RECEIVED.ordinal());
        strongCount = 0;
        weakCount = 0;
        for (int link = 0; link < links.count(); link++) {
            add(links.receiverSlot(link), links.powerMw(link), thresholds);
        }
    }

    /** Writes a signal to both lists and advances at most one: a branch here would mispredict on every fade. */
    void add(int slot, double powerMw, Thresholds thresholds) {
        strongSlots[strongCount] = slot;
        strongPowersMw[strongCount] = powerMw;
        weakSlots[weakCount] = slot;
        weakPowersMw[weakCount] = powerMw;
        int underSensitivity = isNegative(powerMw - thresholds.sensitivityMw());
        strongCount += 1 - underSensitivity;
        weakCount += underSensitivity - isNegative(powerMw - thresholds.floorMw());
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
    }

    /** Silences the signal at a receiver that leaves, since its slot may be taken before this frame ends. */
    void withdraw(int slot) {
        for (int signal = 0; signal < strongCount; signal++) {
            if (strongSlots[signal] == slot) {
                setOutcome(signal, Outcome.DEPARTED);
                strongPowersMw[signal] = 0;
            }
        }
        for (int signal = 0; signal < weakCount; signal++) {
            if (weakSlots[signal] == slot) {
                weakPowersMw[signal] = 0;
            }
        }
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

    public int strongCount() {
        return strongCount;
    }

    public int receiverSlot(int strongSignal) {
        return strongSlots[strongSignal];
    }

    public Outcome outcome(int strongSignal) {
        return OUTCOMES[outcomes[strongSignal]];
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
        return radio().txPowerMw();
    }

    @Override
    public double sinrOnArrival(int slot, double powerMw) {
        return radio().medium().sinrOnArrival(slot, powerMw);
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
