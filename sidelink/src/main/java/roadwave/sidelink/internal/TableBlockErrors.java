package roadwave.sidelink.internal;

import java.util.function.DoubleUnaryOperator;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.ErrorTable;

/** A block error rate over SINR from the user's table. */
@ModelName(value = "table", doc = "Block error rates over SINR from a table.")
public record TableBlockErrors(@Setting(inline = true) ErrorTable table) implements BlockErrors {
    @Override
    public Curves create(Pool pool, boolean isExact) {
        DoubleUnaryOperator hazards = table.hazards();
        return payloadBytes -> hazards;
    }
}
