package roadwave.sidelink.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.access.Copies;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Priority;

/** A packet on its way, from its offer to the end of its last transmission. */
final class Message {
    /** A newer one may take its place until it starts. */
    Packet packet;

    final @Nullable String destinationId;
    final Priority priority;
    final int width;

    /** The last slot that it may use. */
    final long lastSlot;

    /** By slot. The first {@link #started} have been used. */
    final List<Resource> resources = new ArrayList<>();

    int started;

    /** Whether its SCIs say that the resources will be used again one period on. */
    boolean announcesPeriod;

    /** Whether an SCI of the message before has announced its resources. */
    boolean wasAnnounced;

    /** The key of its first transmission's draws. */
    long key;

    /** How the transmissions so far have fared, if there are several. */
    @Nullable
    Copies copies;

    Message(Packet packet, @Nullable String destinationId, Priority priority, int width, long lastSlot) {
        this.packet = packet;
        this.destinationId = destinationId;
        this.priority = priority;
        this.width = width;
        this.lastSlot = lastSlot;
    }

    /** Gives up all but so many of its resources. */
    void keepFirst(int count) {
        resources.subList(Math.min(count, resources.size()), resources.size()).clear();
    }

    boolean isAllStarted() {
        return started == resources.size();
    }

    Resource next() {
        return resources.get(started);
    }

    boolean uses(long slot) {
        for (Resource resource : resources) {
            if (resource.slot() == slot) {
                return true;
            }
        }
        return false;
    }
}
