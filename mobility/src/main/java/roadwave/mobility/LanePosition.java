package roadwave.mobility;

/**
 * Where a vehicle is in SUMO's network.
 *
 * @param edge SUMO's id, which starts with a colon inside a junction
 * @param lane 0 is the rightmost
 * @param laneCount how many lanes the edge has
 * @param positionM from the start of the lane to the front bumper
 */
public record LanePosition(String edge, int lane, int laneCount, double positionM) {}
