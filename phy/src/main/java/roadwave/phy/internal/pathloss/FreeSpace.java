package roadwave.phy.internal.pathloss;

import roadwave.input.ModelName;
import roadwave.phy.PathLossModel;

/** Friis' loss, {@code 20 log(4πd/λ)}, over the straight line between the antennas. Valid in the far field. */
@ModelName(value = "free-space", doc = "Friis' free-space loss.")
public record FreeSpace() implements PathLossModel {
    @Override
    public double lossDb(Link link) {
        return Rays.freeSpaceLossDb(Rays.directM(link), link.wavelengthM());
    }

    @Override
    public boolean dependsOnObstruction() {
        return false;
    }
}
