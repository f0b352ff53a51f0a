package roadwave.phy.internal.pathloss;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.METRE;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.PathLossModel;

/**
 * WINNER+ B1 with line of sight, for f in GHz, d of at least 3 m and antennas h′ above the surroundings.
 *
 * <pre>
 * below d_b = 4 h′_tx h′_rx/λ:  22.7 log d + 27 + 20 log f
 * beyond:                       40 log d + 7.56 − 17.3 log(h′_tx h′_rx) + 2.7 log f
 * never under                   20 log d + 46.4 + 20 log(f/5)
 * </pre>
 *
 * <p>Source: the form that Sepulcre et al. use (IEEE Trans. Veh. Technol., DOI 10.1109/TVT.2021.3124708).
 */
@ModelName(value = "winner-b1", doc = "WINNER+ B1 with line of sight.")
public record WinnerB1(
        @Setting(unit = METRE, orElse = "0.5 m", range = NOT_NEGATIVE, doc = "Taken off each antenna's height.")
        double environmentHeightM)
        implements PathLossModel, MeasuredShadowing {

    private static final double NEAREST_M = 3;
    private static final double LOWEST_ANTENNA_M = 0.1;

    @Override
    public double lossDb(Link link) {
        double distanceM = Math.max(NEAREST_M, link.distanceM());
        double logDistance = StrictMath.log10(distanceM);
        double logGhz = StrictMath.log10(link.frequencyHz() / 1e9);
        double heightsM2 = effectiveM(link.txHeightM()) * effectiveM(link.rxHeightM());
        double lossDb = distanceM < 4 * heightsM2 / link.wavelengthM()
                ? 22.7 * logDistance + 27 + 20 * logGhz
                : 40 * logDistance + 7.56 - 17.3 * StrictMath.log10(heightsM2) + 2.7 * logGhz;
        return Math.max(lossDb, 20 * logDistance + 46.4 + 20 * (logGhz - StrictMath.log10(5)));
    }

    @Override
    public boolean dependsOnObstruction() {
        return false;
    }

    @Override
    public double sigmaDb(boolean obstructed) {
        return 3;
    }

    @Override
    public double decorrelationDistanceM(boolean obstructed) {
        return 25;
    }

    private double effectiveM(double antennaHeightM) {
        return Math.max(LOWEST_ANTENNA_M, antennaHeightM - environmentHeightM);
    }
}
