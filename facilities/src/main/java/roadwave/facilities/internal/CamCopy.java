package roadwave.facilities.internal;

import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Packet;

/** A leader's CAM as a member forwards it. It is a packet of its own, with its own fades and resources. */
public record CamCopy(Cam original, Vehicle relay) implements Packet {
    /** From the original's generation. An older copy is neither sent nor taken. */
    public static final long LIFETIME_NS = Time.SECOND_NS;

    @Override
    public int sizeBytes() {
        return original.sizeBytes();
    }

    public boolean isExpired(long nowNs) {
        return nowNs - original.generatedNs() > LIFETIME_NS;
    }
}
