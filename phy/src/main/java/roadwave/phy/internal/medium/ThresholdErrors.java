package roadwave.phy.internal.medium;

import static roadwave.input.Unit.DB;

import java.util.OptionalDouble;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.Decibels;

/** A frame is decoded if its SINR never falls under a threshold, at any rate. */
@ModelName(value = "threshold", doc = "Decodes a frame whose SINR stays at or above a threshold.")
public record ThresholdErrors(
        @Setting(unit = DB, doc = "The threshold; radio.detectionSinr by default.")
        OptionalDouble sinrDb) implements ErrorModel {

    @Override
    public ErrorRate create(double detectionSinr) {
        double threshold = sinrDb.isPresent() ? Decibels.toRatio(sinrDb.getAsDouble()) : detectionSinr;
        return (sinr, rate, frameBytes) -> sinr >= threshold ? 0 : Double.POSITIVE_INFINITY;
    }
}
