package roadwave.facilities.internal.fault;

import java.util.random.RandomGenerator;
import roadwave.input.ModelName;

/** A blackout. */
@ModelName(value = "outage", doc = "Loses every frame.")
public record Outage() implements FaultModel, FaultModel.Fault {
    @Override
    public Fault create() {
        return this;
    }

    @Override
    public boolean drops(long linkKey, long nowNs, RandomGenerator random) {
        return true;
    }
}
