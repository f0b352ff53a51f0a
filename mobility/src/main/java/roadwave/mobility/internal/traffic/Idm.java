package roadwave.mobility.internal.traffic;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND_SQUARED;
import static roadwave.input.Unit.SECOND;

import roadwave.input.Setting;

/**
 * The Intelligent Driver Model (Treiber, Hennecke and Helbing 2000), with the exponent 4.
 *
 * <pre>a = a_max·(1 − (v/v_set)⁴ − (s/g)²),   s = s0 + max(0, v·T + v·(v − v_p)/(2√(a_max·b)))</pre>
 */
public record Idm(
        @Setting(unit = SECOND, orElse = "1.2 s", range = POSITIVE, doc = "Time headway, T.")
        double headwayS,

        @Setting(unit = METRE, orElse = "2 m", range = POSITIVE, doc = "Gap at rest, s0.")
        double standstillGapM,

        @Setting(
                unit = METRE_PER_SECOND_SQUARED,
                orElse = "1.5 m/s^2",
                range = POSITIVE,
                doc = "On a free road, a_max.")
        double accelerationMps2,

        @Setting(unit = METRE_PER_SECOND_SQUARED, orElse = "2 m/s^2", range = POSITIVE, doc = "Comfortable braking, b.")
        double decelerationMps2) {

    /** The gap is infinite on a free road. */
    double commandMps2(double speedMps, double setSpeedMps, double gapM, double aheadSpeedMps) {
        double brakingM = speedMps * (speedMps - aheadSpeedMps) / (2 * Math.sqrt(accelerationMps2 * decelerationMps2));
        double crowding = (standstillGapM + Math.max(0, speedMps * headwayS + brakingM)) / Math.max(gapM, 1e-3);
        double haste = (speedMps / setSpeedMps) * (speedMps / setSpeedMps);
        return accelerationMps2 * (1 - haste * haste - crowding * crowding);
    }
}
