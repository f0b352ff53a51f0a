package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;

/** Every link has line of sight. */
@ModelName(value = "none", doc = "Vehicles never obstruct a link.")
public record NoObstruction() implements ObstructionModel {
    @Override
    public Obstruction create(double frequencyHz, RandomStreams streams) {
        return links -> {};
    }
}
