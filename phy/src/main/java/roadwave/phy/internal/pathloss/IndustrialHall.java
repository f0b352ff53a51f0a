package roadwave.phy.internal.pathloss;

import roadwave.input.ModelName;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;

/**
 * A metal workshop of 30 × 12 × 8 m, between anchors at 4 m and a vehicle's antenna at 1.35 m. The loss has one slope for
 * each link state, over the 3-D distance, and includes the antennas. It is the same at any frequency.
 *
 * <p>Source: Nelson, Willhammar and Tufvesson, "A Measurement-Based Spatially Consistent Channel Model for Distributed
 * MIMO in Industrial Environments", 2024.
 */
@ModelName(
        value = "industrial-hall",
        doc = "A factory hall with anchors on its walls, measured at 3.75 GHz up to 30 m.")
public record IndustrialHall() implements PathLossModel, MeasuredShadowing {
    public static final double MEASURED_AT_HZ = 3.75e9;
    public static final double FARTHEST_FITTED_M = 30;

    /** The mean of the two states' rates, which differ by 1 %. */
    public static final double DECAY_PER_M = 0.815;

    private static final double NEAREST_FITTED_M = 2.65 * Math.sqrt(2);

    @Override
    public double lossDb(Link link) {
        double directM = StrictMath.hypot(link.distanceM(), link.txHeightM() - link.rxHeightM());
        double distanceDb = Decibels.of(Math.max(NEAREST_FITTED_M, directM));
        return link.obstructed() ? 48.78 + 0.95 * distanceDb : 44.24 + 0.86 * distanceDb;
    }

    @Override
    public double sigmaDb(boolean obstructed) {
        return obstructed ? 3.25 : 2.13;
    }

    @Override
    public double decorrelationDistanceM(boolean obstructed) {
        return 1 / DECAY_PER_M;
    }
}
