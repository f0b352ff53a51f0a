package roadwave.phy.internal.pathloss;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.METRE;

import java.util.OptionalDouble;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;

/**
 * {@code L0 + 10 n log(max(d, d0)/d0)} over the ground distance, with an optional second line for obstructed links.
 * Valid over the distances for which it was fitted.
 */
@ModelName(value = "log-distance", doc = "A single slope, or one for each link state.")
public record LogDistance(
        @Setting(orElse = "2", range = NOT_NEGATIVE, doc = "Path loss exponent; 2 is free space.")
        double exponent,

        @Setting(unit = METRE, orElse = "1 m", range = POSITIVE, doc = "The loss is level below this distance.")
        double referenceDistanceM,

        @Setting(unit = DB, doc = "Loss at the reference distance; that of free space by default.")
        OptionalDouble referenceLossDb,

        @Setting(range = NOT_NEGATIVE, doc = "Replaces exponent behind a vehicle.")
        OptionalDouble olosExponent,

        @Setting(unit = DB, doc = "Replaces referenceLoss behind a vehicle.")
        OptionalDouble olosReferenceLossDb)
        implements PathLossModel {

    static double slopeDb(double exponent, double distanceM, double fromM) {
        return exponent * Decibels.of(Math.max(1, distanceM / fromM));
    }

    @Override
    public double lossDb(Link link) {
        double anchorDb = referenceLossDb.orElseGet(() -> Rays.freeSpaceLossDb(referenceDistanceM, link.wavelengthM()));
        return link.obstructed()
                ? olosReferenceLossDb.orElse(anchorDb)
                        + slopeDb(olosExponent.orElse(exponent), link.distanceM(), referenceDistanceM)
                : anchorDb + slopeDb(exponent, link.distanceM(), referenceDistanceM);
    }

    @Override
    public boolean dependsOnObstruction() {
        return olosExponent.isPresent() || olosReferenceLossDb.isPresent();
    }
}
