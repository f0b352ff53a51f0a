package roadwave.phy.internal.pathloss;

import static roadwave.input.Range.POSITIVE;

import org.apache.commons.math3.complex.Complex;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.PathLossModel;

/**
 * The two-ray interference model as Veins has it: {@code 20 log(4πd/λ) − 20 log|1 + Γ·e^(jφ)|}, with Γ for horizontal
 * polarisation and φ the phase between the rays. Valid on a flat, open road.
 */
@ModelName(value = "two-ray", doc = "Veins' two-ray interference model.")
public record TwoRayInterference(
        @Setting(orElse = "1.02", range = POSITIVE, doc = "The road's relative permittivity.")
        double permittivity) implements PathLossModel {

    @Override
    public double lossDb(Link link) {
        Rays rays = Rays.of(link);
        return Rays.freeSpaceLossDb(Math.max(Rays.NEAREST_M, link.distanceM()), link.wavelengthM())
                - rays.interferenceGainDb(rays.horizontalReflection(new Complex(permittivity)), link.wavelengthM(), 0);
    }

    @Override
    public boolean dependsOnObstruction() {
        return false;
    }
}
