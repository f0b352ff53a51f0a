package roadwave.phy.internal.pathloss;

import roadwave.input.ModelName;
import roadwave.phy.PathLossModel;

/**
 * {@code 32.4 + 20 log d + 20 log f_GHz} in both link states. The loss behind a vehicle is random, so it comes from the
 * {@code 3gpp-blockage} obstruction model, which this one selects by default.
 *
 * <p>Source: 3GPP TR 37.885, highway, as ns-3 implements it; the decorrelation distances are ns-3's.
 */
@ModelName(value = "3gpp-highway", doc = "3GPP TR 37.885, highway.")
public record ThreeGppHighway() implements PathLossModel, MeasuredShadowing {
    @Override
    public double lossDb(Link link) {
        return 32.4 + 20 * StrictMath.log10(Rays.directM(link) * link.frequencyHz() / 1e9);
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
        return obstructed ? 13 : 10;
    }
}
