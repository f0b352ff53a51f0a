package roadwave.phy.internal.medium;

import roadwave.phy.internal.Decibels;

/** A receiver's levels in linear units. Without capture, {@code captureSinr} is infinite. */
record Thresholds(double sensitivityMw, double noiseMw, double ccaMw, double detectionSinr, double captureSinr) {
    static Thresholds of(RadioSettings settings) {
        return new Thresholds(
                Decibels.toRatio(settings.sensitivityDbm()),
                Decibels.toRatio(settings.noiseFloorDbm()),
                Decibels.toRatio(settings.ccaThresholdDbm()),
                Decibels.toRatio(settings.detectionSinrDb()),
                Decibels.toRatio(settings.captureSinrDb().orElse(Double.POSITIVE_INFINITY)));
    }
}
