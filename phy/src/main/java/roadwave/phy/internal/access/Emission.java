package roadwave.phy.internal.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.Vehicle;

/** One time that a radio is on air. */
public interface Emission {
    /** Adjacent parts of the channel, numbered from 0. */
    record Subchannels(int first, int count) {}

    /**
     * The key of an emission's own draws, such as its fading. A CAM's first emission has the same one whenever it gets on
     * air, so that it meets the same fades under any power and technology.
     */
    static long key(Vehicle sender, @Nullable Packet packet, long startNs, RandomStreams streams) {
        return packet == null || packet.sequence() < 0
                ? Keys.combine(sender.key() + streams.saltAt(startNs), startNs)
                : camKey(sender, packet.sequence(), startNs, streams);
    }

    static long camKey(Vehicle sender, long sequence, long startNs, RandomStreams streams) {
        return Keys.combine(sender.key() + streams.saltAt(startNs), ~sequence);
    }

    Vehicle sender();

    /** Null for the technology's own signalling, such as an acknowledgement. */
    @Nullable
    Packet packet();

    /** With the technology's headers. */
    int sizeBytes();

    long startNs();

    double txPowerMw();

    /** Empty for a technology that does not divide the channel. */
    default Optional<Subchannels> subchannels() {
        return Optional.empty();
    }

    /** While the emission starts: its SINR at a radio where it has this power. */
    double sinrOnArrival(int slot, double powerMw);

    /** Once it has ended: how it fared by itself. */
    Outcomes outcomes();

    /** The SINR that decided an entry of {@link #outcomes}. */
    double sinr(int entry);
}
