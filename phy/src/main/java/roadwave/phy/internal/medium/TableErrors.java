package roadwave.phy.internal.medium;

import java.util.function.DoubleUnaryOperator;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.ErrorTable;
import roadwave.phy.internal.OfdmRate;

/** A frame error rate from the user's table. */
@ModelName(value = "table", doc = "Frame error rates from a table.")
public record TableErrors(
        @Setting(inline = true) ErrorTable table,

        @Setting(orElse = "sinr", doc = "What the levels are: SINR, or Eb/N0 = SINR + 10 log(10 MHz/bitrate).")
        Axis over)
        implements ErrorModel {

    /** What a table's levels measure. */
    public enum Axis {
        SINR,
        EB_N0
    }

    @Override
    public ErrorRate create(double detectionSinr) {
        DoubleUnaryOperator hazards = table.hazards();
        return (sinr, rate, frameBytes) -> {
            double level = over == Axis.SINR ? sinr : sinr * OfdmRate.BANDWIDTH_HZ / rate.bitrateBps();
            return hazards.applyAsDouble(level);
        };
    }
}
