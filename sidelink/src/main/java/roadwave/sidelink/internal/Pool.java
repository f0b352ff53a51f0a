package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import roadwave.phy.internal.Decibels;

/** All that the stations of a run agree on. A width is a number of adjacent subchannels. */
public final class Pool {
    /** A subchannel with more power than this, noise included, is busy (ETSI TS 103 574). */
    public static final double BUSY_DBM = -94;

    static final double BUSY_MW = Decibels.toRatio(BUSY_DBM);

    /** kT at 290 K. */
    private static final double THERMAL_MW_PER_HZ = 1.380649e-20 * 290;

    final SidelinkSettings settings;
    final Coding coding;
    final Rules rules;

    private final Grid grid;
    private final Timing timing;
    private final InBandEmission emission;
    private final double noiseMw;
    private final double controlSinr;
    private final double sensitivityMw;

    Pool(
            SidelinkSettings settings,
            Grid grid,
            Coding coding,
            InBandEmission.Margins margins,
            Timing timing,
            Rules rules) {
        this.settings = settings;
        this.grid = grid;
        this.coding = coding;
        this.timing = timing;
        this.rules = rules;
        emission = new InBandEmission(grid, coding.bitsPerSymbol(), margins);
        noiseMw = THERMAL_MW_PER_HZ * grid.subchannelHz() * Decibels.toRatio(settings.noiseFigureDb());
        controlSinr = Decibels.toRatio(settings.controlSinrDb());
        sensitivityMw = Decibels.toRatio(settings.sensitivityDbm().orElse(Double.NEGATIVE_INFINITY));
    }

    public Grid grid() {
        return grid;
    }

    public Timing timing() {
        return timing;
    }

    /** The least that holds a packet; empty if the whole slot does not. */
    public OptionalInt widthFor(int payloadBytes) {
        for (int width = 1; width <= grid.subchannels(); width++) {
            if (payloadBytes <= capacityBytes(width)) {
                return OptionalInt.of(width);
            }
        }
        return OptionalInt.empty();
    }

    /** In one subchannel. */
    public double noiseMw() {
        return noiseMw;
    }

    public boolean isBusyWithNoise() {
        return noiseMw > BUSY_MW;
    }

    /** Of payload. */
    int capacityBytes(int width) {
        return (int) (coding.capacityBits(width * grid.subchannelSize()) / Byte.SIZE) - settings.overheadBytes();
    }

    double controlSinr() {
        return controlSinr;
    }

    /** A weaker signal tells a receiver nothing. */
    double weakestMw(int width) {
        return Math.max(sensitivityMw, width * noiseMw * controlSinr);
    }

    int transmissions() {
        return 1 + settings.retransmissions();
    }

    boolean reserves() {
        return settings.scheduling() == SidelinkSettings.Scheduling.SEMI_PERSISTENT;
    }

    /** The share of a sender's power that falls into each subchannel. */
    double[] shares(int first, int width) {
        double[] shares = settings.inBandEmission() ? emission.shares(first, width) : new double[grid.subchannels()];
        Arrays.fill(shares, first, first + width, 1.0 / width);
        return shares;
    }
}
