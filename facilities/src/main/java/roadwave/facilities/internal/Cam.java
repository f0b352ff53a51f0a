package roadwave.facilities.internal;

import org.jspecify.annotations.Nullable;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Announcement;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Packet;

/** A cooperative awareness message. {@code sequence} counts a sender's CAMs from 0, and the size includes any report. */
public record Cam(
        Vehicle sender,
        long sequence,
        long generatedNs,
        VehicleState state,
        Announcement announcement,
        int sizeBytes,
        double powerShare,
        @Nullable RelayReport report)
        implements Packet {}
