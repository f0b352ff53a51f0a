package roadwave.mobility;

import java.util.List;

/**
 * One of SUMO's traffic lights at one instant.
 *
 * @param phases of the program that is running, in order
 * @param phase the index of the present one
 * @param remainingS until the program means to leave it; an actuated light may stay longer
 */
public record TrafficLight(String id, List<Phase> phases, int phase, double remainingS) {
    /**
     * A part of a program.
     *
     * @param state one of SUMO's letters for each link, such as {@code G} or {@code g} for green, {@code y} and {@code r}
     */
    public record Phase(String state, double durationS) {}

    /**
     * A vehicle's way through a light, as its map would tell.
     *
     * @param link the index of its letter in a state
     * @param distanceM along the route to the stop line
     */
    public record Approach(String lightId, int link, double distanceM) {}

    public TrafficLight {
        phases = List.copyOf(phases);
    }

    /** What it shows now. */
    public String state() {
        return phases.get(phase).state();
    }
}
