package roadwave.phy.internal.medium;

import java.util.function.Supplier;
import roadwave.phy.internal.channel.Links;

/** Observes every frame. Both arguments are reused: copy what must outlive the call. */
public interface MediumListener {
    default void frameStarted(Transmission transmission, Supplier<Links> links) {}

    /** Called once every outcome is final. */
    default void frameEnded(Transmission transmission) {}
}
