package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.Model;

/** Small-scale fading: a power gain of unit mean for each frame and receiver. */
public interface FadingModel extends Model {
    Fading create(double frequencyHz, RandomStreams streams);

    /** The gain that is exceeded with the given probability. */
    double gainExceeded(double probability);

    /** Whether the gain follows the vehicles' motion, and so changes within a wavelength. */
    default boolean hasMemory() {
        return false;
    }

    /** The same fading at every distance as this model has at the given one. */
    default FadingModel at(double distanceM) {
        return this;
    }

    /** A stage of one run's channel. */
    interface Fading {
        void fill(Links links);
    }
}
