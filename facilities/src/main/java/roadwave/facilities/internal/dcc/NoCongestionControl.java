package roadwave.facilities.internal.dcc;

import roadwave.facilities.CongestionControl;
import roadwave.input.ModelName;

/** Sends whatever the load. */
@ModelName(value = "none", doc = "No congestion control.")
public record NoCongestionControl() implements CongestionControl {
    @Override
    public Gate newGate() {
        return new Gate() {
            @Override
            public void measured(double busyRatio, double sinceFrameS) {}

            @Override
            public double intervalS() {
                return 0;
            }
        };
    }
}
