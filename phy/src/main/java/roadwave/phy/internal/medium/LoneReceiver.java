package roadwave.phy.internal.medium;

import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;

/** How an idle receiver fares with no other frame on air. */
public final class LoneReceiver {
    private final RadioSettings settings;
    private final ErrorModel.ErrorRate errorRate;

    public LoneReceiver(RadioSettings settings) {
        this.settings = settings;
        errorRate = settings.errors().create(Decibels.toRatio(settings.detectionSinrDb()));
    }

    /** The probability that a frame of this power is received. */
    public double delivery(double powerDbm, OfdmRate rate, int frameBytes) {
        return powerDbm < Math.max(settings.sensitivityDbm(), settings.detectionLimitDbm())
                ? 0
                : StrictMath.exp(
                        -errorRate.hazard(Decibels.toRatio(powerDbm - settings.noiseFloorDbm()), rate, frameBytes));
    }
}
