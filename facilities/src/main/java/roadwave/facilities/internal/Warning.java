package roadwave.facilities.internal;

import java.util.Optional;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.VehicleState;

/**
 * One event that DENMs warn of, through all their repeats and updates.
 *
 * @param origin the originator when it detected the event
 * @param sequence counts the originator's events of this kind
 */
public record Warning(Kind kind, VehicleState origin, int sequence) {
    /** How an application's warnings are sent. {@code name} labels their metrics; without {@code geo} they go one hop. */
    public record Kind(
            String name,
            double radiusM,
            double validityS,
            int sizeBytes,
            AccessCategory category,
            Optional<GeoSettings> geo) {
        /** Whether the node is in the area of relevance around the originator. */
        public boolean covers(VehicleState originator, VehicleState node) {
            if (geo.isPresent()) {
                return geo.get().around(originator, radiusM).covers(node.xM(), node.yM());
            }
            return StrictMath.hypot(node.xM() - originator.xM(), node.yM() - originator.yM()) <= radiusM;
        }
    }
}
