package roadwave.phy.internal.pathloss;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.DEGREE;
import static roadwave.input.Unit.METRE;

import org.apache.commons.math3.complex.Complex;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;

/**
 * Two rays with line of sight, a single slope behind a vehicle.
 *
 * <pre>
 * LoS:  20 log(4π/λ) − 10 log g_los − 20 log|e^(−jk·d_los)/d_los + √(g_gr/g_los)·e^(−jΔφ)·Γ·e^(−jk·d_gr)/d_gr|
 * OLoS: PL0 + 10 α log(max(d, d0)/d0)
 * </pre>
 *
 * <p>Validity: cars on a highway near 5.9 GHz. Under about 150 m the OLoS fit often loses less than the LoS one.
 *
 * <p>Source: Nelson, Lyamin, Vinel, Gustafson and Tufvesson, IEEE VTC Spring 2018.
 */
@ModelName(value = "lund-highway", doc = "Two rays with line of sight, a single slope behind a vehicle.")
public record LundHighway(
        @Setting(unit = DB, orElse = "-0.8 dB", doc = "Antenna gain of the direct ray, g_los.")
        double losGainDb,

        @Setting(unit = DB, orElse = "-6.42 dB", doc = "Gain of the ground ray over the direct one, g_gr/g_los.")
        double groundGainDb,

        @Setting(unit = DEGREE, orElse = "-34.52 deg", doc = "Antenna phase difference of the rays, Δφ.")
        double groundPhaseDeg,

        @Setting(orElse = "5", range = POSITIVE, doc = "Real part of the road's relative permittivity.")
        double permittivity,

        @Setting(orElse = "-0.2", doc = "Imaginary part of the road's relative permittivity.")
        double permittivityImaginary,

        @Setting(unit = DB, orElse = "59.53 dB", doc = "OLoS loss at the reference distance, PL0.")
        double olosReferenceLossDb,

        @Setting(unit = METRE, orElse = "10 m", range = POSITIVE, doc = "OLoS reference distance, d0.")
        double olosReferenceDistanceM,

        @Setting(orElse = "2.73", range = NOT_NEGATIVE, doc = "OLoS path loss exponent, α.")
        double olosExponent,

        @Setting(orElse = "false", doc = "Keeps the mean OLoS loss at or above the LoS loss.")
        boolean olosAtLeastLos)
        implements PathLossModel, MeasuredShadowing {

    public static final double LOS_SIGMA_DB = 3.12;
    public static final double LOS_DECORRELATION_DISTANCE_M = 73.5;

    @Override
    public double lossDb(Link link) {
        if (!link.obstructed()) {
            return losLossDb(link);
        }
        double olosDb =
                olosReferenceLossDb + LogDistance.slopeDb(olosExponent, link.distanceM(), olosReferenceDistanceM);
        return olosAtLeastLos ? Math.max(olosDb, losLossDb(link)) : olosDb;
    }

    @Override
    public double sigmaDb(boolean obstructed) {
        return obstructed ? 5.52 : LOS_SIGMA_DB;
    }

    @Override
    public double decorrelationDistanceM(boolean obstructed) {
        return obstructed ? 177.6 : LOS_DECORRELATION_DISTANCE_M;
    }

    private double losLossDb(Link link) {
        Rays rays = Rays.of(link);
        Complex groundAmplitude = rays.verticalReflection(new Complex(permittivity, permittivityImaginary))
                .multiply(Math.sqrt(Decibels.toRatio(groundGainDb)) * rays.directM() / rays.reflectedM());
        return Rays.freeSpaceLossDb(rays.directM(), link.wavelengthM())
                - losGainDb
                - rays.interferenceGainDb(groundAmplitude, link.wavelengthM(), Math.toRadians(groundPhaseDeg));
    }
}
