package roadwave.phy.internal.medium;

import java.util.function.Supplier;
import roadwave.phy.internal.channel.Links;

/** Observes every frame. Transmissions, links and arrays are reused: copy what must outlive the call. */
public interface MediumListener {
    default void frameStarted(Transmission transmission, Supplier<Links> links) {}

    /** Called once every outcome is final. */
    default void frameEnded(Transmission transmission) {}

    /** Follows the end of each copy: the radios in the first {@code count} slots have received the packet only now. */
    default void copyDelivered(Burst burst, int[] receiverSlots, int count) {}

    /** No more copies will follow. */
    default void burstEnded(Burst burst) {}
}
