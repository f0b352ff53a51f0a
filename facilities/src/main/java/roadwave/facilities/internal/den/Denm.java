package roadwave.facilities.internal.den;

import java.util.Optional;
import roadwave.facilities.GeoBroadcast;
import roadwave.facilities.Message;
import roadwave.facilities.internal.GeoSettings;
import roadwave.facilities.internal.Warning;
import roadwave.input.SettingException;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.VehicleState;
import roadwave.phy.internal.access.Packet;

/**
 * Repeats are identical; an update keeps the warning and has a later {@code origin} time.
 *
 * @param origin the originator when it last detected the event; the area of relevance lies around it
 */
record Denm(Warning warning, VehicleState origin) implements Message {
    @Override
    public int sizeBytes() {
        return warning.kind().sizeBytes();
    }

    @Override
    public AccessCategory accessCategory() {
        return warning.kind().category();
    }

    boolean concerns(VehicleState receiver) {
        return receiver.timeS() <= origin.timeS() + warning.kind().validityS()
                && warning.kind().covers(origin, receiver);
    }

    /** Forwarding ends with the validity, if the packet lives that long. */
    GeoBroadcast route(GeoSettings geo, double nowS) {
        double validForS =
                Math.max(Double.MIN_VALUE, origin.timeS() + warning.kind().validityS() - nowS);
        return geo.around(origin, warning.kind().radiusM()).withLifetimeS(Math.min(geo.lifetimeS(), validForS));
    }

    static void requireFits(int sizeBytes, Optional<GeoSettings> geo) {
        int mostBytes = Packet.LARGEST_BYTES - GeoSettings.extraBytes(geo);
        if (sizeBytes > mostBytes) {
            throw new SettingException("size", "expected at most " + mostBytes + " B");
        }
    }
}
