package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.Model;

/** How vehicles get in a link's way. */
public interface ObstructionModel extends Model {
    Obstruction create(double frequencyHz, RandomStreams streams);

    /** Whether the model gives a loss of its own, which is added to the LoS curve in place of the OLoS one. */
    default boolean hasOwnLoss() {
        return false;
    }

    /** The cheapest model that finds the same links obstructed. */
    default ObstructionModel statesAlone() {
        return this;
    }

    /** A stage of one run's channel. */
    interface Obstruction {
        /** Fills in which links are obstructed and, for a model with its own loss, what that costs. */
        void classify(Links links);

        /** How much of a classified link's way was obstructed, by weights that decay into its past. Most keep no past. */
        default double obstructedShare(Links links, int link, double decayPerM) {
            return links.obstructed[link];
        }
    }
}
