package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;

/**
 * A link is obstructed while it crosses any third vehicle's footprint. Heights play no part, since the Lund
 * measurements counted a car hidden behind another car as obstructed.
 */
@ModelName(value = "footprint", doc = "Any vehicle between the antennas obstructs, whatever its height.")
public record FootprintObstruction() implements ObstructionModel {
    @Override
    public Obstruction create(double frequencyHz, RandomStreams streams) {
        return new BlockerSearch(BlockerSearch.Criterion.ANY);
    }
}
