package roadwave.facilities;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import roadwave.input.Model;
import roadwave.mobility.VehicleState;

/** Decides when a station generates a CAM, and at what power. Implement it as a record of its settings. */
public interface CamPolicy extends Model {
    /** A station as its policy sees it. */
    interface Sender {
        VehicleState state();

        /** ETSI's busy ratio. Asking renews it once it is 100 ms old, to that over the time since. */
        double busyRatio();

        /** As {@link Node#neighbours}. */
        Map<String, Neighbour> neighbours();

        /** What the scenario gives this radio, and the most that a CAM can have. */
        double txPowerDbm();

        /** A stream of this station alone, derived from the run's seed. */
        RandomGenerator random();
    }

    /**
     * Whether a CAM is generated now, and when to ask again.
     *
     * @param txPowerDbm empty for the radio's own
     */
    record Decision(boolean sends, double nextInS, OptionalDouble txPowerDbm) {
        public Decision {
            if (!(nextInS >= 1e-6)) {
                throw new IllegalArgumentException("the next decision must be at least 1 µs away, not " + nextInS);
            }
        }

        public static Decision send(double nextInS) {
            return new Decision(true, nextInS, OptionalDouble.empty());
        }

        public static Decision send(double nextInS, double txPowerDbm) {
            return new Decision(true, nextInS, OptionalDouble.of(txPowerDbm));
        }

        public static Decision skip(double nextInS) {
            return new Decision(false, nextInS, OptionalDouble.empty());
        }
    }

    /** While congestion control holds the station back, it is not asked. */
    Decision decide(Sender sender);

    /** The usual time between decisions. The first falls anywhere in it, and a sidelink reserves by it. */
    default double periodS() {
        return 0.1;
    }

    /** One record serves every station and run; a policy that remembers anything returns a new object here. */
    default CamPolicy forOneStation() {
        return this;
    }
}
