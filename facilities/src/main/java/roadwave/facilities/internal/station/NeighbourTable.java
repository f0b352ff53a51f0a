package roadwave.facilities.internal.station;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import roadwave.facilities.Neighbour;
import roadwave.mobility.VehicleState;

/** The newest CAM that a station has from each other one. */
final class NeighbourTable {
    /** A full table forgets those silent for this long, so that it does not grow with the length of the drive. */
    private static final double FORGOTTEN_AFTER_S = 60;

    private static final int LEAST_CAPACITY = 256;

    private final Map<String, Neighbour> byId = new LinkedHashMap<>();
    private int capacity = LEAST_CAPACITY;

    /** A live, read-only view. */
    Map<String, Neighbour> byId() {
        return Collections.unmodifiableMap(byId);
    }

    void update(VehicleState state, double nowS) {
        Neighbour known = byId.get(state.id());
        if (known == null || known.state().timeS() <= state.timeS()) {
            byId.put(state.id(), new Neighbour(state, nowS));
        }
        if (byId.size() > capacity) {
            byId.values().removeIf(neighbour -> nowS - neighbour.receivedS() > FORGOTTEN_AFTER_S);
            capacity = Math.max(LEAST_CAPACITY, 2 * byId.size());
        }
    }
}
