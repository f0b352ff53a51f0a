/** Reads a packet log from a road into the fate of each message on each link. Start at {@link PacketLog}. */
@NullMarked
package roadwave.input.internal.packets;

import org.jspecify.annotations.NullMarked;
