package roadwave.facilities.internal.dcc;

import java.util.Optional;
import roadwave.input.ModelName;

/** Sends whatever the load. */
@ModelName(value = "none", doc = "No congestion control.")
public record NoCongestionControl() implements CongestionControl {
    @Override
    public Optional<Gate> newGate() {
        return Optional.empty();
    }

    @Override
    public long shortestIntervalNs(long airtimeNs) {
        return 0;
    }
}
