package roadwave.phy.internal.medium;

import roadwave.phy.internal.Decibels;

/** How an idle receiver fares with no other frame on air. */
public final class LoneReceiver {
    private final RadioSettings settings;
    private final ErrorModel.ErrorRate errorRate;

    public LoneReceiver(RadioSettings settings) {
        this.settings = settings;
        errorRate = settings.errors().create(Decibels.toRatio(settings.detectionSinrDb()));
    }

    /** Whether it locks on to a frame of this power. */
    public boolean detects(double powerDbm) {
        return powerDbm >= settings.lockLimitDbm();
    }

    /** The probability that it decodes a frame from so many copies of this power, once it has locked on to each. */
    public double decoding(double powerDbm, FrameFormat format, int copies, int frameBytes) {
        double snr = Decibels.toRatio(powerDbm - settings.noiseFloorDbm());
        return StrictMath.exp(-errorRate.hazard(copies * snr * format.gain(), format.rate(), frameBytes));
    }
}
