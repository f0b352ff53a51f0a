package roadwave.facilities.internal.fault;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.random.RandomGenerator;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** Latency between a frame's reception and its use. It counts toward data age, but not against delivery. */
@ModelName(value = "delay", doc = "Delivers frames late.")
public record Delay(
        @Setting(unit = NANOSECOND, range = NOT_NEGATIVE, doc = "Added to every frame.")
        long delayNs,

        @Setting(
                unit = NANOSECOND,
                orElse = "0 s",
                range = NOT_NEGATIVE,
                doc = "Up to this much more, uniformly at random.")
        long jitterNs)
        implements FaultModel, FaultModel.Fault {

    @Override
    public Fault create() {
        return this;
    }

    @Override
    public long delayNs(RandomGenerator random) {
        return Math.addExact(delayNs, random.nextLong(jitterNs + 1));
    }
}
