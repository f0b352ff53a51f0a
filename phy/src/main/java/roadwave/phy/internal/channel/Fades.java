package roadwave.phy.internal.channel;

import roadwave.phy.FadingModel;

/** The distribution of a fading model's gains on one kind of link. Equal ones have the same gains. */
interface Fades {
    static Fades of(FadingModel model, double distanceM, boolean obstructed) {
        if (model instanceof KnownFading known) {
            return known.at(distanceM);
        }
        // One sample serves an octave of distances, and all of them in the hall.
        double sampledM = model instanceof HallFading ? 1 : Math.scalb(1.0, Math.getExponent(distanceM));
        return new SampledFades(model, sampledM, obstructed);
    }

    /** The gains that are exceeded with these probabilities. */
    double[] gainsExceeded(double... probabilities);
}
