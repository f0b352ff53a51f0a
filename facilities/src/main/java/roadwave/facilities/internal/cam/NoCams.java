package roadwave.facilities.internal.cam;

import roadwave.facilities.CamPolicy;
import roadwave.input.ModelName;

/** Leaves the channel to applications. */
@ModelName(value = "none", doc = "No CAMs.")
public record NoCams() implements CamPolicy {
    @Override
    public double periodS() {
        return 1;
    }

    @Override
    public Decision decide(Sender sender) {
        return Decision.skip(Double.POSITIVE_INFINITY);
    }
}
