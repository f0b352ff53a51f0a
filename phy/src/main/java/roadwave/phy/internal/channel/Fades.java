package roadwave.phy.internal.channel;

import roadwave.phy.FadingModel;

/** The distribution of a fading model's gains on one kind of link. Equal ones have the same gains. */
interface Fades {
    static Fades of(FadingModel model, double distanceM, boolean obstructed) {
        return model instanceof KnownFading known
                ? known.at(distanceM)
                : new SampledFades(model, Math.scalb(1.0, Math.getExponent(distanceM)), obstructed);
    }

    /** The gains that are exceeded with these probabilities. */
    double[] gainsExceeded(double... probabilities);
}
