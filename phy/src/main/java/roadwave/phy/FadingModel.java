package roadwave.phy;

import roadwave.input.Model;

/**
 * Small-scale fading: a power gain for each frame and receiver. Implement it as a record of its settings. Links are worked
 * out in any order, on any thread and perhaps twice, so a gain must follow from its link alone.
 */
public interface FadingModel extends Model {
    /** One frame's way to one receiver. It is valid during the call only. */
    interface Link {
        double distanceM();

        /** Whether a third vehicle stands between the antennas. */
        boolean isObstructed();

        /** The mean of what the two ends have driven so far, in wavelengths. */
        double wavelengthsDriven();

        /** Random bits that are new for each frame and receiver, and the same under any power and technology. */
        long frameSeed();

        /** Random bits that a pair keeps for the whole run, in both directions. */
        long pairSeed();
    }

    /** A ratio of powers, with a mean of 1. */
    double gain(Link link);
}
