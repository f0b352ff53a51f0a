package roadwave.mobility.internal.highway;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.internal.VehicleIds;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.road.RoadSettings;
import roadwave.mobility.internal.traffic.TrafficSettings;

/** The scenario's own sources of vehicles. */
public record DrivingSettings(
        @Setting(orElse = "{}", doc = "The road of platoons and traffic.")
        RoadSettings road,

        @Setting(orElse = "[]", doc = "Vehicles at constant velocity.")
        List<ListedVehicle> vehicles,

        @Setting(orElse = "[]", doc = "Platoons, which drive toward +x.")
        List<PlatoonSettings> platoons,

        @Setting(doc = "Background traffic.") Optional<TrafficSettings> traffic) {

    public boolean isEmpty() {
        return vehicles.isEmpty() && platoons.isEmpty() && traffic.isEmpty();
    }

    /** Checks what spans sections, and returns the ids that the scenario gives out. */
    public Set<String> check(Map<String, VehicleType> types) {
        var ids = new HashSet<String>();
        for (int index = 0; index < vehicles.size(); index++) {
            VehicleType.require(
                    types, "vehicles." + index + ".type", vehicles.get(index).type());
            VehicleIds.claim(
                    ids, "vehicles." + index + ".id", vehicles.get(index).id());
        }
        var byLaneAndFrontM = new HashMap<Integer, TreeMap<Double, PlatoonSettings>>();
        for (int index = 0; index < platoons.size(); index++) {
            String key = "platoons." + index;
            PlatoonSettings platoon = platoons.get(index);
            platoon.check(key, types, road);
            platoon.checkManoeuvres(key, platoons);
            platoon.allIds().forEach(id -> VehicleIds.claim(ids, key + ".id", id));
            TreeMap<Double, PlatoonSettings> lane =
                    byLaneAndFrontM.computeIfAbsent(platoon.lane(), unused -> new TreeMap<>());
            Map.Entry<Double, PlatoonSettings> ahead = lane.ceilingEntry(platoon.rearM(types));
            if (ahead != null && platoon.positionM() >= ahead.getValue().rearM(types)) {
                throw new SettingException(
                        key + ".position",
                        "overlaps the platoon '" + ahead.getValue().id() + "'; move it, or choose another lane");
            }
            lane.put(platoon.positionM(), platoon);
        }
        traffic.ifPresent(background ->
                background.check(types, road, Stretch.of(this, types).lengthM()));
        return ids;
    }
}
