package roadwave.facilities.internal.den;

import roadwave.facilities.Message;
import roadwave.input.SettingException;
import roadwave.mac80211p.AccessCategory;
import roadwave.mac80211p.internal.MacSettings;
import roadwave.mobility.VehicleState;

/**
 * A warning of one event. Repeats are identical; an update keeps the event and has a later {@code origin} time.
 *
 * @param origin the originator when it last detected the event; its position is the centre of the area of relevance
 */
record Denm(Event event, VehicleState origin, Profile profile) implements Message {
    /** Names an event through all its updates. */
    record Event(String originId, int sequence, double detectedS) {}

    /** How an application's warnings are sent. {@code name} labels its metrics. */
    record Profile(String name, double radiusM, double validityS, int sizeBytes, AccessCategory category) {}

    @Override
    public int sizeBytes() {
        return profile.sizeBytes();
    }

    @Override
    public AccessCategory accessCategory() {
        return profile.category();
    }

    double expiresS() {
        return origin.timeS() + profile.validityS();
    }

    static void requireFits(int sizeBytes) {
        if (sizeBytes > MacSettings.LARGEST_PAYLOAD_BYTES) {
            throw new SettingException("size", "expected at most " + MacSettings.LARGEST_PAYLOAD_BYTES + " B");
        }
    }
}
