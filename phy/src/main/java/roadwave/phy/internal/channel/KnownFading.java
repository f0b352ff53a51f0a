package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.phy.FadingModel;

/** A built-in fading model, whose distribution has a closed form. */
interface KnownFading extends FadingModel, Fades {
    double gainExceeded(double probability);

    /** The same fading at every distance as this model has at the given one. */
    default Fades at(double distanceM) {
        return this;
    }

    @Override
    default double[] gainsExceeded(double... probabilities) {
        return Arrays.stream(probabilities).map(this::gainExceeded).toArray();
    }
}
