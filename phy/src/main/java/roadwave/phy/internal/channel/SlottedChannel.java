package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.geometry.Places;
import roadwave.phy.internal.geometry.Scene;

/**
 * The {@link Channel} for a technology whose frames start together, each in some of several bands. It sums their power
 * at every radio in every band. The far field is part of that sum, since such a technology picks its bands by even the
 * faintest signals.
 */
public final class SlottedChannel {
    private final Channel channel;
    private final Scene scene;
    private final FarField farField;
    private final int bands;

    /** By the radio's slot, and then by band. */
    private double[] levelsMw = {};

    /** By rank and band: by how much the far field rises from the radio before. */
    private double[] farRisesMw = {};

    private boolean hasFarField;

    SlottedChannel(Channel channel, Scene scene, FarField farField, int bands) {
        this.channel = channel;
        this.scene = scene;
        this.farField = farField;
        this.bands = bands;
    }

    /** Makes room for the radios in slots up to this one. */
    public void reserve(int slot) {
        if (levelsMw.length < (slot + 1) * bands) {
            levelsMw = Arrays.copyOf(levelsMw, (slot + 1 + slot / 4) * bands);
            farRisesMw = new double[levelsMw.length + bands];
        }
    }

    /** Says that a frame is among those that are about to be started, at this instant. It changes no result. */
    public void expect(Vehicle sender, double txPowerMw, long frameKey) {
        channel.expectNow(sender, txPowerMw, frameKey);
    }

    /** As {@link Channel#start}. {@code shares} says how much of the power falls into each band. */
    public Signals start(Vehicle sender, double txPowerMw, long frameKey, double[] shares) {
        Signals signals = channel.carry(sender, txPowerMw, frameKey);
        int from = 0;
        int to = bands;
        while (shares[from] == 0) {
            from++;
        }
        while (shares[to - 1] == 0) {
            to--;
        }
        for (int band = from; band < to; band++) {
            add(signals, band, shares[band]);
        }
        if (signals.farSource != null) {
            hasFarField = true;
            farField.forEachRun(signals.farSource, scene.lineup(), (fromRank, toRank, powerMw) -> {
                for (int band = 0; band < bands; band++) {
                    farRisesMw[fromRank * bands + band] += powerMw * shares[band];
                    farRisesMw[toRank * bands + band] -= powerMw * shares[band];
                }
            });
        }
        return signals;
    }

    /** Completes the {@link #levelsMw}, at the instant at which the frames have started. */
    public void allStarted() {
        if (!hasFarField) {
            return;
        }
        Places radios = scene.lineup().radios();
        double[] farMw = new double[bands];
        for (int rank = 0; rank < radios.count(); rank++) {
            int first = radios.slot(rank) * bands;
            for (int band = 0; band < bands; band++) {
                farMw[band] += farRisesMw[rank * bands + band];
                // Rounding can leave a trace under zero where all runs have ended.
                levelsMw[first + band] += Math.abs(farMw[band]);
            }
        }
        Arrays.fill(farRisesMw, 0);
        hasFarField = false;
    }

    /** All signals in a band at a radio, without noise: at {@code slot * bands + band}. */
    public double[] levelsMw() {
        return levelsMw;
    }

    /** For a log, at the instant at which the frame has started. */
    public Links links(Signals signals) {
        return channel.links(signals);
    }

    public void end(Signals signals) {
        channel.recycle(signals);
    }

    public void allEnded() {
        Arrays.fill(levelsMw, 0);
    }

    private void add(Signals signals, int band, double share) {
        for (int signal = 0; signal < signals.count; signal++) {
            levelsMw[signals.slots[signal] * bands + band] += signals.powersMw[signal] * share;
        }
    }
}
