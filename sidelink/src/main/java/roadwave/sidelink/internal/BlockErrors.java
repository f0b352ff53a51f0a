package roadwave.sidelink.internal;

import java.util.function.DoubleUnaryOperator;
import roadwave.input.Model;

/** Decides how likely a message is to be decoded, once its control information has been. */
public interface BlockErrors extends Model {
    /** If {@code isExact}, no table stands in for a formula. */
    Curves create(Pool pool, boolean isExact);

    /** One run's. */
    interface Curves {
        /** Gives −ln of the probability of success at a linear SINR. */
        DoubleUnaryOperator hazards(int payloadBytes);
    }
}
