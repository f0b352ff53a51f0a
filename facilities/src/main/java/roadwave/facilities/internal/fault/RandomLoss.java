package roadwave.facilities.internal.fault;

import static roadwave.input.Range.FRACTION;

import java.util.random.RandomGenerator;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** Bernoulli loss. */
@ModelName(value = "loss", doc = "Loses each frame independently.")
public record RandomLoss(
        @Setting(range = FRACTION, doc = "Share of frames lost.")
        double probability) implements FaultModel, FaultModel.Fault {
    @Override
    public Fault create() {
        return this;
    }

    @Override
    public boolean drops(long linkKey, long nowNs, RandomGenerator random) {
        return random.nextDouble() < probability;
    }
}
