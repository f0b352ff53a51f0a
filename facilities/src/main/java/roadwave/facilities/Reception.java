package roadwave.facilities;

/**
 * A message or CAM as it arrived.
 *
 * @param sinrDb the lowest SINR during the frame
 * @param distanceM between the two antennas along the ground, when the frame was decoded
 */
public record Reception<T>(
        T content, String senderId, double timeS, double rxPowerDbm, double sinrDb, double distanceM) {
    /** At an unknown distance. */
    public Reception(T content, String senderId, double timeS, double rxPowerDbm, double sinrDb) {
        this(content, senderId, timeS, rxPowerDbm, sinrDb, Double.NaN);
    }
}
