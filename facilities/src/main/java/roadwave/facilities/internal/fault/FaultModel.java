package roadwave.facilities.internal.fault;

import java.util.random.RandomGenerator;
import roadwave.input.Model;

/** A kind of fault. */
public interface FaultModel extends Model {
    Fault create();

    /** One run's fault. {@code random} is a stream of this fault, link and frame alone. */
    interface Fault {
        default boolean drops(long linkKey, long nowNs, RandomGenerator random) {
            return false;
        }

        default long delayNs(RandomGenerator random) {
            return 0;
        }
    }
}
