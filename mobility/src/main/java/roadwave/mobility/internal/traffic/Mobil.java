package roadwave.mobility.internal.traffic;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE_PER_SECOND_SQUARED;

import roadwave.input.Setting;

/** When to change lanes (Kesting, Treiber and Helbing 2007), with a bias to keep right. */
public record Mobil(
        @Setting(orElse = "0.2", range = NOT_NEGATIVE, doc = "Weight of the two followers' gain against the own.")
        double politeness,

        @Setting(
                unit = METRE_PER_SECOND_SQUARED,
                orElse = "4 m/s^2",
                range = POSITIVE,
                doc = "The most braking that a change may force.")
        double safeDecelerationMps2,

        @Setting(
                unit = METRE_PER_SECOND_SQUARED,
                orElse = "0.2 m/s^2",
                range = NOT_NEGATIVE,
                doc = "The gain that a change must bring.")
        double thresholdMps2,

        @Setting(
                unit = METRE_PER_SECOND_SQUARED,
                orElse = "0.3 m/s^2",
                doc = "Added to that for a move left, taken off for one right.")
        double biasMps2) {

    /** Above 0 for a change that is worthwhile. */
    double incentiveMps2(double ownGainMps2, double followersGainMps2, boolean toTheLeft) {
        return ownGainMps2 + politeness * followersGainMps2 - thresholdMps2 - (toTheLeft ? biasMps2 : -biasMps2);
    }
}
