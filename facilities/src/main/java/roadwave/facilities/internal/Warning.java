package roadwave.facilities.internal;

import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.VehicleState;

/**
 * One event that DENMs warn of, through all their repeats and updates.
 *
 * @param origin the originator when it detected the event
 * @param sequence counts the originator's events of this kind
 */
public record Warning(Kind kind, VehicleState origin, int sequence) {
    /** How an application's warnings are sent. {@code name} labels their metrics. */
    public record Kind(String name, double radiusM, double validityS, int sizeBytes, AccessCategory category) {
        /** Whether the node is in the area of relevance around the centre. */
        public boolean covers(VehicleState centre, VehicleState node) {
            return StrictMath.hypot(node.xM() - centre.xM(), node.yM() - centre.yM()) <= radiusM;
        }
    }
}
