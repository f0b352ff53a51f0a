package roadwave.phy.internal.access;

import java.util.function.Supplier;
import roadwave.phy.internal.channel.Links;

/**
 * Observes all radios. Every broadcast that is offered is later either {@link #settled} or {@link PortListener#failed
 * failed}, once. Arguments other than packets are reused: copy what must outlive the call.
 */
public interface AccessListener {
    /** The links may have to be worked out again, so ask only for those that are wanted. */
    default void emissionStarted(Emission emission, Supplier<Links> links) {}

    /** The emission is the object that started, and its outcomes are final. */
    default void emissionEnded(Emission emission) {}

    /** The radios in the first {@code count} slots have just decoded a broadcast, each for the first time. */
    default void delivered(Packet packet, int[] receiverSlots, int count) {}

    /** A broadcast has been on air for the last time. The outcomes are those of all its emissions together. */
    default void settled(Packet packet, Outcomes outcomes) {}
}
