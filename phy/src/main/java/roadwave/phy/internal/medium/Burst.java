package roadwave.phy.internal.medium;

import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Copies;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;

/** The copies of one repeated broadcast, and what each receiver has gathered from them. */
public final class Burst {
    final Copies copies = new Copies();

    private final Packet packet;
    private final int copyCount;
    private int started;
    private long firstKey;

    public Burst(Packet packet, int copyCount) {
        this.packet = packet;
        this.copyCount = copyCount;
    }

    public Packet packet() {
        return packet;
    }

    /** Whether a copy is yet to start. */
    public boolean hasMore() {
        return started < copyCount;
    }

    /** Of all copies so far together. */
    public Outcomes outcomes() {
        return copies.outcomes();
    }

    /** Counts a copy, and returns its key. The first has the one that the packet would have if it were sent once. */
    long start(Vehicle sender, long nowNs, RandomStreams streams) {
        if (started++ > 0) {
            return Emission.key(sender, null, nowNs, streams);
        }
        firstKey = Emission.key(sender, packet, nowNs, streams);
        return firstKey;
    }

    boolean isRepeating() {
        return started > 1;
    }

    long firstKey() {
        return firstKey;
    }
}
