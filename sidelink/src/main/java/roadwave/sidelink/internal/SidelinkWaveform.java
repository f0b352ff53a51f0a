package roadwave.sidelink.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Waveform;

/** A message alone on the grid. */
public final class SidelinkWaveform implements Waveform {
    private final Pool pool;
    private final BlockErrors.Curves curves;

    public SidelinkWaveform(Pool pool) {
        this.pool = pool;
        curves = pool.settings.errors().create(pool, true);
    }

    @Override
    public String name() {
        return "MCS " + pool.settings.mcs();
    }

    @Override
    public long airtimeNs(int payloadBytes) {
        return pool.transmissions()
                * pool.grid().slotNs()
                * width(payloadBytes)
                / pool.grid().subchannels();
    }

    @Override
    public double delivery(double powerDbm, int payloadBytes) {
        double powerMw = Decibels.toRatio(powerDbm);
        if (misfit(payloadBytes).isPresent() || powerMw < pool.weakestMw(width(payloadBytes))) {
            return 0;
        }
        return decoding(powerMw / (width(payloadBytes) * pool.noiseMw()), payloadBytes);
    }

    /** The probability that the data is decoded at a linear SNR, were the control information no obstacle. */
    public double decoding(double snr, int payloadBytes) {
        DoubleUnaryOperator hazards = curves.hazards(payloadBytes);
        return pool.settings.combining()
                ? StrictMath.exp(-hazards.applyAsDouble(pool.transmissions() * snr))
                : 1 - StrictMath.pow(-StrictMath.expm1(-hazards.applyAsDouble(snr)), pool.transmissions());
    }

    @Override
    public Optional<String> allocation(int payloadBytes) {
        return Optional.of(width(payloadBytes) + " of " + pool.grid().subchannels() + " subchannels in "
                + (pool.transmissions() == 1 ? "a slot" : pool.transmissions() + " slots") + " of "
                + pool.grid().slotNs() / Time.MICROSECOND_NS + " us");
    }

    @Override
    public Optional<String> misfit(int payloadBytes) {
        if (pool.widthFor(payloadBytes).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(payloadBytes + " B fit no allocation: a whole slot holds "
                + Math.max(0, pool.capacityBytes(pool.grid().subchannels())) + " B at " + name()
                + "; raise access.mcs or access.bandwidth");
    }

    private int width(int payloadBytes) {
        return pool.widthFor(payloadBytes).orElse(pool.grid().subchannels());
    }
}
