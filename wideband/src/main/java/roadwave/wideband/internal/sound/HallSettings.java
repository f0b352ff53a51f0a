package roadwave.wideband.internal.sound;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.SECOND;

import roadwave.input.Setting;
import roadwave.input.SettingException;

/**
 * The industrial channel.
 *
 * <p>Source: Nelson, Willhammar and Tufvesson, "A Measurement-Based Spatially Consistent Channel Model for Distributed MIMO in
 * Industrial Environments", 2024. It gives no number of scatterers or extra delay.
 */
public record HallSettings(
        @Setting(orElse = "changing", doc = "Whether links change their state, or all keep one.")
        States states,

        @Setting(orElse = "100", range = POSITIVE, doc = "For each anchor.")
        int scatterers,

        @Setting(unit = SECOND, orElse = "35 ns", range = NOT_NEGATIVE, doc = "The mean of a scatterer's extra delay.")
        double extraDelayS,

        @Setting(
                orElse =
                        "{gain: -44.24 dB, exponent: 0.86, sigma: 2.13 dB, k: 1.44, correlation: 0.1, correlationSpread: 0.4}",
                doc = "With line of sight.")
        State los,

        @Setting(
                orElse =
                        "{gain: -48.78 dB, exponent: 0.95, sigma: 3.25 dB, k: 0.74, correlation: 0.5, correlationSpread: 0.5}",
                doc = "Obstructed.")
        State olos) {
    static final double MEASURED_HZ = 3.75e9;
    private static final int MOST_SCATTERERS = 10_000;

    /** Which states links take. */
    public enum States {
        CHANGING,
        LOS,
        OLOS
    }

    /** A link in one state. */
    public record State(
            @Setting(unit = DB, doc = "At 1 m, with the antennas.")
            double gainDb,

            @Setting(range = NOT_NEGATIVE, doc = "Of the path loss.")
            double exponent,

            @Setting(unit = DB, range = NOT_NEGATIVE, doc = "Of the shadowing.")
            double sigmaDb,

            @Setting(range = NOT_NEGATIVE, doc = "The direct path's power over the scatterers'; 0 for none.")
            double k,

            @Setting(doc = "The mean of the shadowing's correlation between two anchors.")
            double correlation,

            @Setting(range = FRACTION, doc = "Its standard deviation.")
            double correlationSpread) {
        /** The fit reaches no nearer. */
        private static final double NEAREST_M = 2.65 * Math.sqrt(2);

        public State {
            if (Math.abs(correlation) > Mixing.STRONGEST) {
                throw new SettingException("correlation", "expected -0.9 to 0.9");
            }
            if (Math.abs(gainDb) > 200 || sigmaDb > 20 || exponent > 8) {
                throw new SettingException(
                        "gain", "expected within 200 dB of 0, a sigma up to 20 dB and an exponent up to 8");
            }
        }

        double pathGainDb(double distanceM) {
            return gainDb - 10 * exponent * StrictMath.log10(Math.max(NEAREST_M, distanceM));
        }
    }

    public HallSettings {
        if (scatterers > MOST_SCATTERERS) {
            throw new SettingException("scatterers", "expected at most " + MOST_SCATTERERS);
        }
    }
}
