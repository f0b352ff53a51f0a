package roadwave.facilities.internal.den;

import roadwave.facilities.Message;
import roadwave.facilities.internal.Warning;
import roadwave.input.SettingException;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.VehicleState;
import roadwave.phy.internal.access.Packet;

/**
 * Repeats are identical; an update keeps the warning and has a later {@code origin} time.
 *
 * @param origin the originator when it last detected the event; its position is the centre of the area of relevance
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

    static void requireFits(int sizeBytes) {
        if (sizeBytes > Packet.LARGEST_BYTES) {
            throw new SettingException("size", "expected at most " + Packet.LARGEST_BYTES + " B");
        }
    }
}
