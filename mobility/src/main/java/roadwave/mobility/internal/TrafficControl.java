package roadwave.mobility.internal;

import java.util.List;
import java.util.Optional;
import roadwave.mobility.LanePosition;
import roadwave.mobility.TrafficLight;

/** What applications can ask of a live SUMO. Each method is that of the same name in {@code Node}. */
public interface TrafficControl {
    Optional<LanePosition> lanePosition(Vehicle vehicle);

    Optional<TrafficLight.Approach> nextTrafficLight(Vehicle vehicle);

    void changeLane(Vehicle vehicle, int lane, double durationS);

    boolean stopAt(Vehicle vehicle, String edge, double positionM, double durationS);

    boolean rerouteAround(Vehicle vehicle, List<String> edges);

    boolean rerouteTo(Vehicle vehicle, String edge);

    TrafficLight trafficLight(String id);

    void setTrafficLightPhase(String id, int phase, double durationS);

    void setTrafficLightState(String id, String state);
}
