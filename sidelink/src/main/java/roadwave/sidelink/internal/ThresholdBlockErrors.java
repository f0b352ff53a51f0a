package roadwave.sidelink.internal;

import static roadwave.input.Unit.DB;

import java.util.OptionalDouble;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.Decibels;

/** A message is decoded if its SINR reaches a threshold. */
@ModelName(value = "threshold", doc = "Decodes a message whose SINR reaches a threshold.")
public record ThresholdBlockErrors(
        @Setting(unit = DB, doc = "The threshold; by default WiLabV2Xsim's Shannon bound for the MCS.")
        OptionalDouble sinrDb)
        implements BlockErrors {
    @Override
    public Curves create(Pool pool, boolean isExact) {
        return payloadBytes -> {
            double threshold = sinrDb.isPresent()
                    ? Decibels.toRatio(sinrDb.getAsDouble())
                    : pool.coding.shannonSinr(payloadBytes + pool.settings.overheadBytes());
            return sinr -> sinr >= threshold ? 0 : Double.POSITIVE_INFINITY;
        };
    }
}
