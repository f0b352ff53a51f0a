package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;

/** Leaves every gain at 1. */
@ModelName(value = "none", doc = "No small-scale fading.")
public record NoFading() implements FadingModel {
    @Override
    public Fading create(double frequencyHz, RandomStreams streams) {
        return links -> {};
    }

    @Override
    public double gainExceeded(double probability) {
        return 1;
    }
}
