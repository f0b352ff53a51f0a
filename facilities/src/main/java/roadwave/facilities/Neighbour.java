package roadwave.facilities;

import roadwave.mobility.VehicleState;

/** What a node last heard of another: the newest CAM, and when it arrived. */
public record Neighbour(VehicleState state, double receivedS) {}
