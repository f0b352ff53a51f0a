package roadwave.phy.internal.channel;

import roadwave.input.ModelName;

/** Leaves every gain at 1. */
@ModelName(value = "none", doc = "No small-scale fading.")
public record NoFading() implements KnownFading {
    @Override
    public double gain(Link link) {
        return 1;
    }

    @Override
    public double gainExceeded(double probability) {
        return 1;
    }
}
