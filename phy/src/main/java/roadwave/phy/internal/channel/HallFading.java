package roadwave.phy.internal.channel;

import roadwave.input.ModelName;
import roadwave.phy.FadingModel;
import roadwave.phy.internal.pathloss.IndustrialHall;

/** The {@link DopplerFading} of the {@link IndustrialHall}. Its K moves to that of a new link state as the link drives on. */
@ModelName(
        value = "hall-rician",
        doc = "Under industrial-hall: Rician fading with a K of 1.44 in LoS and 0.74 in OLoS.")
public record HallFading() implements FadingModel {
    private static final double LOS_K = 1.44;
    private static final double OLOS_K = 0.74;
    private static final int PATHS = 100;

    /** For a link that has long been in its state. */
    @Override
    public double gain(Link link) {
        return gain(link, link.isObstructed() ? 1 : 0);
    }

    /** The hall counts what both ends have driven, which is twice their mean. */
    static double gain(Link link, double obstructedShare) {
        double k = LOS_K + (OLOS_K - LOS_K) * obstructedShare;
        return DopplerFading.gain(k, PATHS, link.pairSeed(), 2 * link.wavelengthsDriven());
    }
}
