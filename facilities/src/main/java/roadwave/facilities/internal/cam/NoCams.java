package roadwave.facilities.internal.cam;

import roadwave.engine.internal.Time;
import roadwave.input.ModelName;

/** Leaves the channel to applications. */
@ModelName(value = "none", doc = "No CAMs.")
public record NoCams() implements CamTrigger {
    @Override
    public long periodNs() {
        return Time.SECOND_NS;
    }

    @Override
    public Rule newRule() {
        return (now, nowNs) -> false;
    }

    @Override
    public boolean waitsForGate() {
        return false;
    }
}
