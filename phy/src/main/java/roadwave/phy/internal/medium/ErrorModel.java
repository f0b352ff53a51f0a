package roadwave.phy.internal.medium;

import roadwave.input.Model;
import roadwave.phy.internal.OfdmRate;

/** Decides how likely a frame is to be decoded, given its lowest SINR. */
public interface ErrorModel extends Model {
    /** {@code detectionSinr} is the linear SINR that a receiver needs to lock on. */
    ErrorRate create(double detectionSinr);

    /** As {@link #create}, with no table in place of a formula. */
    default ErrorRate createExact(double detectionSinr) {
        return create(detectionSinr);
    }

    /** One run's error rates. */
    interface ErrorRate {
        /**
         * Returns −ln of the probability of success. It adds up over bits, and a frame is decoded if a unit
         * exponential draw reaches it, so judging a frame needs no power or logarithm.
         */
        double hazard(double sinr, OfdmRate rate, int frameBytes);

        /** Replaces each of the first SINRs by its hazard. */
        default void toHazards(double[] values, int count, OfdmRate rate, int frameBytes) {
            for (int index = 0; index < count; index++) {
                values[index] = hazard(values[index], rate, frameBytes);
            }
        }
    }
}
